import { describeLocale } from "../model/locale.js";
import type { KeyPair } from "../pairing/keys.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";

const PLURAL_FORM = /^\.(?:zero|one|two|few|many|other)$/;

export const structureMismatch = defineRule<KeyPair>({
  id: "structure-mismatch",
  category: "Structure",
  severity: "error",
  help: "Give the key the same shape as in the source.",
  *check(pair) {
    if (pair.status !== "clash") return;
    const { key, at, groupIn } = pair.clash;
    const language = describeLocale(pair.locale);
    if (groupIn === "source") {
      const message = `${quote(key)} is a group in the source but a text in ${language}, so none of the keys in it is translated.`;
      yield { at, key, message, detail: "text", isLag: true };
      return;
    }
    // Plural forms in place of a text work wherever the code passes a count, which the source need not show.
    const mayBePlural = pair.catalog.syntax.pluralMaps && PLURAL_FORM.test(pair.translation.key.slice(key.length));
    const outcome = mayBePlural ? "unless the code passes a count, it gets" : "the code gets";
    const message = `${quote(key)} is a text in the source but a group in ${language}, so ${outcome} an object instead of text.`;
    yield { at, key, message, detail: "group", atMost: mayBePlural ? "warning" : undefined };
  },
});
