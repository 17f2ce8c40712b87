import type { RuntimePlugin } from "../../model/runtime.js";

export const angular: RuntimePlugin = {
  id: "angular",
  signs: { dialect: { id: "angular", isDecisive: true } },
  // Unless told otherwise, Angular extracts `messages.xlf` to the project's root or to `src`, above `src/locale`.
  findTemplates(root, filesIn) {
    const src = root.lastIndexOf("src");
    const folders = src === -1 ? [] : [root.slice(0, src + 1), root.slice(0, src)];
    return folders
      .flatMap(filesIn)
      .filter(({ path }) => /(?:^|\/)messages\.xlf$/.test(path))
      .slice(0, 1);
  },
  load: () => import("./runtime.js"),
};
