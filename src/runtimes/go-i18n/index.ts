import type { RuntimePlugin } from "../../model/runtime.js";

export const goI18n: RuntimePlugin = {
  id: "go-i18n",
  signs: { marks: /\{\{-?\s{0,2}\.\w{0,60}[\s.|}]/, dialect: { id: "go-i18n", isDecisive: true } },
  load: () => import("./runtime.js"),
};
