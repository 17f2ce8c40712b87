import type { RuntimePlugin } from "../../model/runtime.js";
import { localeFolders } from "./layout.js";

export const mokoResources: RuntimePlugin = {
  id: "moko-resources",
  layouts: [localeFolders],
  load: () => import("./runtime.js"),
};
