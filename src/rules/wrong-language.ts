import { locate } from "../model/catalog.js";
import { describeLocale } from "../model/locale.js";
import type { ForeignTexts } from "../pairing/foreign-texts.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";

function describe(found: ForeignTexts["found"]): string {
  // The detector does not tell these two apart.
  if ("language" in found) return found.language === "ms" ? "Indonesian or Malay" : describeLocale(found.language);
  const name = found.script !== "Zzzz" && new Intl.DisplayNames("en", { type: "script" }).of(found.script);
  return name ? `${name} script` : "another script";
}

export const wrongLanguage = defineRule({
  id: "wrong-language",
  subject: "foreign-texts",
  category: "Quality",
  severity: "warning",
  help: "Move the texts to the locale that they are written for, or correct the file's locale code.",
  *check({ locale, file, isChange, found, entries, sampled }) {
    const [first] = entries;
    const texts = isChange ? "longer texts that the change wrote" : "longer texts";
    yield {
      at: locate({ file }, first),
      message: `The file is for ${describeLocale(locale)}, but in a sample of ${sampled} ${texts}, ${entries.length} are in ${describe(found)}, such as ${quote(first.text)}.`,
    };
  },
});
