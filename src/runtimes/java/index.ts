import { properties } from "../../formats/properties/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { resourceBundles } from "./layout.js";

export const java: RuntimePlugin = {
  id: "java",
  ownFormats: [properties],
  layouts: [resourceBundles],
  load: () => import("./runtime.js"),
};
