import { scanFiles } from "./engine.js";

/** Scans one source and one translation in a given syntax. Each top-level key stands on a line of its own, from line 2. */
export function scanPair(syntax: string, source: object, locale: string, translation: object) {
  return scanFiles({
    ".i18n-doctor.yml": `catalogs:\n  - pattern: locales/{locale}.json\n    syntax: ${syntax}\n`,
    "locales/en.json": source,
    [`locales/${locale}.json`]: translation,
  });
}

/** The findings for one message under the key `m`, as `severity rule`. A pair of objects is taken as whole files. */
export async function verdicts(syntax: string, source, locale: string, translation) {
  const [sourceFile, file] = [source, translation].map((it) => (typeof it === "string" ? { m: it } : it));
  const { diagnostics } = await scanPair(syntax, sourceFile, locale, file);
  return diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
}

export const PLURAL_FORMS = {
  de: "nplurals=2; plural=(n != 1);",
  fr: "nplurals=2; plural=(n > 1);",
  ja: "nplurals=1; plural=0;",
  ru: "nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);",
};

/** A PO file whose first entry starts on line 6. */
export function poFile(body: string, pluralForms = PLURAL_FORMS.de, charset = "UTF-8") {
  return `msgid ""\nmsgstr ""\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${pluralForms}\\n"\n\n${body}\n`;
}

/** One PO entry. A list of msgids and of strings makes it a plural. */
export function poEntry(ids, strings, flag?: string) {
  const [id, plural] = [ids].flat();
  const lines = plural
    ? [`msgid_plural ${JSON.stringify(plural)}`, ...strings.map((text, n) => `msgstr[${n}] ${JSON.stringify(text)}`)]
    : [`msgstr ${JSON.stringify(strings)}`];
  return [...(flag ? [`#, ${flag}`] : []), `msgid ${JSON.stringify(id)}`, ...lines, ""].join("\n");
}

/** The findings of a project as `severity rule path:line`, without those about code. */
export async function findingsIn(files) {
  const { diagnostics } = await scanFiles(files, { skip: { code: true } });
  return diagnostics.map(({ severity, rule, filePath, line }) => `${severity} ${rule} ${filePath}:${line}`);
}

/** As `verdicts`, but the runtime is known from the other files of the `project`. */
export async function verdictsIn(project, source, locale: string, translation) {
  const [sourceFile, file] = [source, translation].map((it) => (typeof it === "string" ? { m: it } : it));
  const found = await findingsIn({ ...project, "i18n/en.json": sourceFile, [`i18n/${locale}.json`]: file });
  return found.map((finding) => finding.replace(/ \S+$/, ""));
}
