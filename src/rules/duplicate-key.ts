import { defineRule } from "./rule.js";
import { named } from "./wording.js";

export const duplicateKey = defineRule({
  id: "duplicate-key",
  subject: "file",
  category: "Structure",
  severity: "warning",
  help: "Keep one of the two.",
  *check({ file }) {
    for (const { key, context, line, column, firstLine } of file.document.duplicates) {
      const message = `${named({ key, context })} is written twice, so only one of its values is used; the other is on line ${firstLine}.`;
      yield { at: { filePath: file.ref.path, line, column }, message, key, context };
    }
  },
});
