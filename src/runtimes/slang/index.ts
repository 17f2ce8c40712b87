import type { RuntimePlugin } from "../../model/runtime.js";
import { slangProject } from "./settings.js";

export const slang: RuntimePlugin = {
  id: "slang",
  projectFiles: slangProject,
  load: () => import("./runtime.js"),
};
