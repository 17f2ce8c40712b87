import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";

const PLURAL_FORM = /^\.(?:zero|one|two|few|many|other)$/;

export const structureMismatch = defineRule({
  id: "structure-mismatch",
  subject: "structure-conflict",
  category: "Structure",
  severity: "error",
  help: "Give the key the same shape as in the source.",
  restsOnRuntime: true,
  *check({ key, at, groupIn, translation, target: { catalog, language } }) {
    if (groupIn === "source") {
      const message = `${quote(key)} is a group in the source but a text in ${language}, so none of the keys in it is translated.`;
      yield { at, key, message, faults: [{ kind: "text" }], isLag: true };
      return;
    }
    // Plural forms in place of a text work wherever the code passes a count, which the source need not show.
    const mayBePlural =
      catalog.runtime.pluralKeys?.some(({ kind }) => kind === "group") &&
      PLURAL_FORM.test(translation.key.slice(key.length));
    const outcome = mayBePlural ? "unless the code passes a count, it gets" : "the code gets";
    const message = `${quote(key)} is a text in the source but a group in ${language}, so ${outcome} an object instead of text.`;
    yield { at, key, message, faults: [{ kind: "group" }], atMost: mayBePlural ? "warning" : undefined };
  },
});
