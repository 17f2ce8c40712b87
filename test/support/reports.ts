import { linksUnder } from "../../src/report/links.js";
import { quote } from "../../src/text/quote.js";

/** Results made by hand, so that a renderer's tests do not depend on how a rule words its findings. */

export const links = linksUnder("https://github.test/acme/shop/blob/abc/");

/** Text that tries to be markup, in every target at once. */
export const HOSTILE =
  "`` ` \\| | @someone #12 GH-3 :smile: <img src=x> [link](http://x.test/a) www.x.test a@x.test </details></script>" +
  "\n\n# Heading\r::error::x ##[error]x \u001b[2J\u009b\u202e %0A $x$ **b** &amp; \\";

export function finding(fields = {}) {
  return {
    filePath: "locales/de.json",
    line: 4,
    column: 14,
    rule: "placeholder-mismatch",
    category: "Quality",
    severity: "error",
    message: "`cart.hello` drops `{{name}}`.",
    help: "Put the variable back.",
    locale: "de",
    key: "cart.hello",
    catalog: "locales/{locale}.json",
    detail: "name",
    ...fields,
  };
}

/** With hostile text in every field, both inside a code span and bare. */
export function hostileFinding() {
  const texts = ["filePath", "key", "namespace", "context", "sourceText", "translationText", "repairedText", "help"];
  const message = `${quote(HOSTILE, 1000)} and ${HOSTILE.replaceAll("`", "")}`;
  return finding({ ...Object.fromEntries(texts.map((field) => [field, HOSTILE])), message });
}

export function many(count, make) {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function score(exact, fields = {}) {
  const categories = { Coverage: 100, Quality: 95, Code: 100, Structure: 100, Performance: 100 };
  return {
    total: Math.round(exact),
    exact,
    grade: "A+",
    passed: true,
    passThreshold: 70,
    categories,
    unchecked: [],
    ...fields,
  };
}

/** Of 100 keys. `coverage` is by locale. */
export function catalog(coverage: Record<string, number> = { de: 100 }, fields = {}) {
  const locales = Object.entries(coverage).map(([locale, percent]) => ({
    locale,
    coverage: percent,
    missing: 100 - percent,
    untranslated: 0,
    extra: 0,
  }));
  const pattern = "locales/{locale}.json";
  return {
    pattern,
    format: "json",
    syntax: "i18next",
    evidence: { kind: "dependency", reason: "`package.json` depends on `i18next`" },
    sourceLocale: "en",
    keys: 100,
    files: [],
    locales,
    ...fields,
  };
}

const translations = { mode: "inline", reason: "the config says so" };

export function scanWith(diagnostics, fields = {}) {
  const count = (severity) => diagnostics.filter((item) => item.severity === severity).length;
  const totals = {
    total: diagnostics.length,
    errors: count("error"),
    warnings: count("warning"),
    infos: count("info"),
  };
  const summary = { ...totals, byCategory: {}, filesScanned: 2, keysChecked: 100, localesChecked: 2 };
  return { score: score(97), catalogs: [catalog()], summary, diagnostics, translations, notes: [], ...fields };
}

export function reviewWith(introduced, fields = {}) {
  return {
    outcome: "compared",
    conclusion: introduced.some(({ severity }) => severity === "error") ? "failure" : "success",
    settings: { failOn: "error", comment: "auto", annotations: true },
    introduced,
    remarks: introduced.map((item) => ({ count: 1, ...item })),
    fixed: [],
    notes: [],
    base: { score: score(100), catalogs: [catalog()] },
    head: { score: score(introduced.length > 0 ? 97 : 100), catalogs: [catalog()] },
    translations,
    awaiting: [],
    renames: [],
    suggestions: [],
    changesConfig: false,
    ...fields,
  };
}

export function contextWith(fields = {}) {
  const git = { commit: "abc", ref: "main", repository: "acme/shop" };
  const time = { runAt: "2030-01-02T03:04:05.000Z", durationMs: 1 };
  return {
    name: "shop",
    version: "1.0.0",
    ...time,
    git,
    prefix: "",
    links,
    verbose: false,
    colour: false,
    history: [],
    ...fields,
  };
}

export function joined(output: Iterable<string>) {
  return [...output].join("");
}
