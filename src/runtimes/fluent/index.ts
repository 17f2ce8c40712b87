import { fluentResource } from "../../formats/fluent/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

export const fluent: RuntimePlugin = {
  id: "fluent",
  ownFormats: [fluentResource],
  load: () => import("./runtime.js"),
};
