import type { CatalogFile } from "../model/catalog.js";

/** The codes that Java and Android kept after ISO replaced them. */
const LEGACY_CODES: Readonly<Record<string, string>> = { in: "id", iw: "he", ji: "yi" };

/** `in` as `id`, unless the project has both, as many have for the sake of old and new devices. */
export function withModernCodes(files: readonly CatalogFile[]): CatalogFile[] {
  const present = new Set(files.map(({ locale }) => locale));
  return files.map((file) => {
    const modern = file.locale?.replace(/^(?:in|iw|ji)\b/, (legacy) => LEGACY_CODES[legacy] ?? legacy);
    return present.has(modern) ? file : { ...file, locale: modern };
  });
}

/** `sr@latin` and `sr_Latn` are one code; where a project has both, the later keeps its spelling. */
export function withDistinctLocales(files: readonly CatalogFile[]): CatalogFile[] {
  const tokens = new Map<string | undefined, string | undefined>();
  return files.map((file) => {
    const { locale, token } = file;
    if (!tokens.has(locale)) tokens.set(locale, token);
    return locale === undefined || tokens.get(locale) === token ? file : { ...file, locale: token };
  });
}
