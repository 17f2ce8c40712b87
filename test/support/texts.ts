import { scanFiles } from "./engine.js";

/** The findings of one rule on one translation of one source text. */
export async function findingsOn(rule: string, source: string, translation: string, locale = "de") {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { a: source },
    [`locales/${locale}.json`]: { a: translation },
  });
  return diagnostics.filter((finding) => finding.rule === rule);
}
