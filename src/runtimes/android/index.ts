import { androidXml } from "../../formats/android/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";
import { resourceFolders } from "./layout.js";

export const android: RuntimePlugin = {
  id: "android",
  ownFormats: [androidXml],
  layouts: [resourceFolders],
  load: () => import("./runtime.js"),
};

export const composeResources: RuntimePlugin = {
  id: "compose-resources",

  load: () => import("./compose-resources.js"),
};
