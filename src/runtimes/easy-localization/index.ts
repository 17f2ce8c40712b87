import type { RuntimePlugin } from "../../model/runtime.js";

export const easyLocalization: RuntimePlugin = {
  id: "easy-localization",
  signs: {
    marks: /(?<![{%])\{\w{0,60}\}|@(?:\.[a-z]{1,12})?:[\w(]/,
    needsProof: true,
    packages: ["easy_localization"],
  },
  load: () => import("./runtime.js"),
};
