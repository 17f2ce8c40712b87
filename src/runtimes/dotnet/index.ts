import { resx } from "../../formats/resx/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

export const dotnet: RuntimePlugin = {
  id: "dotnet",
  ownFormats: [resx],
  load: () => import("./runtime.js"),
};
