import { describe, expect, test } from "vitest";
import { brief, dependingOn, reviewChange, scanFiles } from "../support/engine.js";
import { CONFIG, DE, EN, FR } from "../support/shop.js";

const keys = (count, word = "Text") =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, `${word} ${n}`]));
const verdicts = (findings) => [
  ...new Set(findings.map(({ severity, rule, locale }) => `${severity} ${rule} ${locale}`)),
];

describe("a missing translation", () => {
  const files = { [EN]: keys(10), [DE]: keys(10), [FR]: keys(8), "locales/it.json": keys(4) };

  test("is an error in a scan only where few are missing", async () => {
    const { diagnostics, notes } = await scanFiles(files);
    expect(verdicts(diagnostics)).toEqual(["error missing-translations fr", "warning missing-translations it"]);
    expect(notes.join()).toContain("only warnings in `it`");
  });

  test("blocks only in a locale that was complete", async () => {
    const { introduced, fixed } = await reviewChange(files, { [EN]: keys(11), "locales/nl.json": keys(10) });
    expect([verdicts(introduced), fixed]).toEqual([
      ["error missing-translations de", ...["fr", "it", "nl"].map((it) => `warning missing-translations ${it}`)],
      [],
    ]);
  });

  test("never raises the score by tipping a locale into lagging", async () => {
    const { base, head } = await reviewChange({ [EN]: keys(10), [FR]: keys(5) }, { [EN]: keys(11) });
    expect(head.score.exact).toBeLessThan(base.score.exact);
  });

  test.each(["translations: inline", "rules: { missing-translations: error }"])(
    "blocks anywhere with `%s`",
    async (config) => {
      const { introduced } = await reviewChange({ ...files, [CONFIG]: config }, { [EN]: keys(11) });
      expect(introduced.map(({ severity }) => severity)).toEqual(["error", "error", "error"]);
    },
  );

  test("is only a notice for a text that a build tool has just extracted", async () => {
    const translated = { localizations: { de: { stringUnit: { state: "translated", value: "Boot" } } } };
    const catalog = (strings) => ({ "App/Localizable.xcstrings": { sourceLanguage: "en", strings } });
    const { introduced } = await reviewChange(catalog({ Boat: translated }), catalog({ Boat: translated, Oar: {} }));
    expect(verdicts(introduced)).toEqual(["info missing-translations de"]);
  });
});

test.each([
  ["error", dependingOn("i18next")],
  ["warning", {}],
  ["warning", { ...dependingOn("i18next"), [CONFIG]: "translations: later" }],
  ["warning", { ...dependingOn("i18next"), [CONFIG]: "rules: { missing-translations: warning }" }],
  ["error", { ...dependingOn("i18next"), [CONFIG]: "translations: later\nrules: { missing-translations: error }" }],
])("an empty value is an %s with %j", async (severity, files) => {
  const { introduced } = await reviewChange(
    { ...files, [EN]: keys(1), [DE]: keys(1) },
    { [EN]: keys(2), [DE]: { ...keys(1), k1: "" } },
  );
  expect(verdicts(introduced)).toEqual([`${severity} untranslated de`]);
});

describe("one fault in most locales", () => {
  const inLocales = (file) =>
    Object.fromEntries(["de", "fr", "it", "nl"].map((locale) => [`locales/${locale}.json`, file]));
  const sound = { ...dependingOn("i18next"), [EN]: { m: "Cat{{end}}" }, ...inLocales({ m: "Katze{{end}}" }) };
  const shipped = { ...sound, ...inLocales({ m: "Katzen" }) };

  test("is a warning once it has shipped, and is said once", async () => {
    const { summary, notes } = await scanFiles(shipped);
    expect([summary.errors, summary.warnings, notes.filter((note) => note.includes("same fault")).length]).toEqual([
      0, 4, 1,
    ]);
  });

  test("stays one in a further locale, and under a new key", async () => {
    expect((await reviewChange(shipped, { "locales/sv.json": { m: "Katter" } })).conclusion).toBe("success");
    expect(
      (await reviewChange(shipped, { [EN]: { n: "Cat{{end}}" }, ...inLocales({ n: "Katzen" }) })).introduced,
    ).toEqual([]);
  });

  test("blocks the change that brings it in", async () => {
    expect((await reviewChange(sound, inLocales({ m: "Katzen" }))).conclusion).toBe("failure");
  });

  test("is an error where most translations are sound", async () => {
    const others = Object.fromEntries(
      ["es", "pt", "sv", "da"].map((locale) => [`locales/${locale}.json`, { m: "Gato{{end}}" }]),
    );
    expect((await scanFiles({ ...shipped, ...others })).summary.errors).toBe(4);
  });
});

test("a platform's copy of the source does not block, nor does its old fault once the source moves on", async () => {
  const en = { jar_one: "1 jar", jar_other: "{{count}} jars" };
  const files = { ...dependingOn("i18next"), [CONFIG]: "translations: inline", [EN]: en, "locales/ru.json": {} };
  const copied = { "locales/ru.json": en };
  expect((await reviewChange(files, copied)).conclusion).toBe("success");
  expect((await reviewChange({ ...files, ...copied }, { [EN]: { ...en, jar_one: "One jar" } })).conclusion).toBe(
    "success",
  );
  expect(
    (await reviewChange({ ...files, ...copied }, { "locales/ru.json": { ...en, jar_one: "1 банка" } })).conclusion,
  ).toBe("failure");
});

test("a locale that is complete among many that lag is not kept so", async () => {
  const lagging = Object.fromEntries(["fr", "it", "nl"].map((locale) => [`locales/${locale}.json`, keys(1)]));
  expect((await reviewChange({ [EN]: keys(3), [DE]: keys(3), ...lagging }, { [EN]: keys(4) })).conclusion).toBe(
    "success",
  );
});

describe("what the code shows", () => {
  const project = (code) => ({
    ...dependingOn("i18next"),
    [EN]: { hi: "Hi {{first}}", pay: "Pay", old: "Old {{name}}" },
    [DE]: { hi: "Hallo {{first}}", pay: "Zahlen", old: "Alt {{name}}" },
    "src/a.ts": `import i18next, { t } from "i18next";\nt("hi", { first, last });\nt("pay");\n${code}`,
  });
  const german = (texts) => ({ [DE]: { ...project("")[DE], ...texts } });

  test("a fault in an unused key blocks only the change that starts to use it", async () => {
    const broken = german({ old: "Alt {{Name}}" });
    expect(verdicts((await reviewChange(project(""), broken)).introduced)).toEqual(["warning placeholder-mismatch de"]);
    const used = { "src/a.ts": project('t("old", { name });')["src/a.ts"] };
    expect((await reviewChange({ ...project(""), ...broken }, used)).conclusion).toBe("failure");
  });

  test.each([
    ["{{first}} {{last}}", "info"],
    ["Familie {{last}}", "warning"],
    ["{{last}} {{title}}", "error"],
  ])("with the values that the call passes, %j is an %s", async (hi, severity) => {
    expect(verdicts((await reviewChange(project(""), german({ hi }))).introduced)).toEqual([
      `${severity} placeholder-mismatch de`,
    ]);
  });

  test.each([
    ["{ guest }", "warning"],
    ["{ visitor }", "error"],
    ["{ guest, ...more }", "error"],
    ["", "error"],
  ])("a dropped variable, where the call passes %j, is an %s", async (values, severity) => {
    const { diagnostics } = await scanFiles({
      ...dependingOn("i18next"),
      [EN]: { hi: "Hi {{visitor}}" },
      [DE]: { hi: "Hallo" },
      "src/a.ts": `import { t } from "i18next"; t("hi", ${values});`,
    });
    expect(diagnostics.filter(({ locale }) => locale === "de")).toMatchObject([{ severity }]);
  });

  test.each([
    ["", "failure"],
    ["i18next.init({ returnEmptyString: false });", "success"],
  ])("an emptied text with the set-up %j is a %s", async (code, conclusion) => {
    expect((await reviewChange(project(code), german({ pay: "" }))).conclusion).toBe(conclusion);
  });
});

test.each([
  [4, "error"],
  [5, "warning"],
])("a variable that %i of 20 languages leave out gives each a level of %s", async (count, severity) => {
  const codes = "ar bg cs da de el es fi fr he hu it ja ko nl pl pt ro ru sv".split(" ");
  const files = codes.map((code, index) => [`locales/${code}.json`, { m: index < count ? "Nichts" : "Kein {owner}" }]);
  const { diagnostics } = await scanFiles({ [EN]: { m: "No {owner}" }, ...Object.fromEntries(files) });
  expect(diagnostics.map((finding) => finding.severity)).toEqual(Array(count).fill(severity));
});

describe("a placeholder that the runtime ignores", () => {
  const strings = (text: string) => `<resources><string name="hint">${text}</string></resources>`;
  const warningsFor = async (...texts: string[]) => {
    const locales = ["de", "es", "fr", "it", "nl", "sv"];
    const files = texts.map((text, index) => [`res/values-${locales[index]}/strings.xml`, strings(text)]);
    const source = { "res/values/strings.xml": strings("Type {{Town}}") };
    return brief((await scanFiles({ ...source, ...Object.fromEntries(files) })).diagnostics, "placeholder-mismatch");
  };

  test("is an example where many locales translate its name", async () => {
    expect(await warningsFor("{{Stadt}}", "{{Ciudad}}", "{{Ville}}", "{{Città}}", "{{Stad}}", "Ort")).toEqual([]);
  });

  test("is a variable where few do, or where they only lack it", async () => {
    expect(await warningsFor("{{Stadt}}", ...Array(5).fill("{{Town}}"))).toHaveLength(1);
    expect(await warningsFor("Stadt", "Ciudad", "Ville", "Città", "Stad", "Ort")).toHaveLength(6);
  });
});

test.each([
  [["en", "de", "fr", "it"], 0],
  [["en"], 1],
])("comments in the JSON of %j give %i errors", async (commented, errors) => {
  const file = (locale) => `{${commented.includes(locale) ? "// Note\n" : ""}"a": "Text ${locale}"}`;
  const files = Object.fromEntries(["en", "de", "fr", "it"].map((locale) => [`locales/${locale}.json`, file(locale)]));
  expect((await scanFiles(files)).summary.errors).toBe(errors);
});
