import { ini } from "../../formats/ini/index.js";
import type { RuntimePlugin } from "../../model/runtime.js";

/** Go programs that look their messages up themselves, and format them with `fmt.Sprintf`. */
export const go: RuntimePlugin = {
  id: "go",
  alsoReads: [ini],
  signs: {
    marks: /(?<![\d%])%(?:\[\d{1,2}\])?[sdvq]/,
    needsProof: true,
    manifest: "go.mod",
  },
  load: () => import("./runtime.js"),
};
