import fc from "fast-check";
import { IntlMessageFormat } from "intl-messageformat";
import { describe, expect, it } from "vitest";
import { configFor, fixFiles, fixGerman, lines, PO_HEADER } from "../support/fix.js";

async function repaired(syntax: string, source: string, translation: string, locale = "de", others = {}) {
  const path = `locales/${locale}.json`;
  const { texts } = await fixFiles({
    ...configFor("locales/{locale}.json", syntax),
    "locales/en.json": { message: source, ...others },
    [path]: { message: translation },
  });
  return texts[path] && JSON.parse(texts[path]).message;
}

const ITEMS = "{count, plural, one {# item} other {# items}} in {cart}";
const ARTIKEL = "{count, plural, one {# Ding} other {# Dinge}} in {cart}";
const WHO = "{who, select, she {Her cart} he {His cart} other {Their cart}}";

describe("a variable's name", () => {
  it.each([
    ["i18next", "Hi {{name}}", "Hallo {{Name}}", "Hallo {{name}}"],
    ["i18next", "Hi {{name}}", "{{ nom }}, {{- nom}}", "{{ name }}, {{- name}}"],
    ["i18next", "{{sum, number}} of {{max}}", "{{Summe, number}} von {{max}}", "{{sum, number}} von {{max}}"],
    ["i18next", "{{userName}} {{a}} {{b}}", "{{user name}} {{A}} {{Be}}", "{{userName}} {{a}} {{b}}"],
    ["icu", "Hi {name}", "Hallo {nom d’utilisateur}", "Hallo {name}"],
    ["icu", ITEMS, ARTIKEL.replace("count", "Anzahl"), ARTIKEL],
    [
      "icu",
      "{n, plural, one {a {x}} other {b {x}}}",
      "{n, plural, one {{Iks}} other {{x}}}",
      "{n, plural, one {{x}} other {{x}}}",
    ],
    [
      "icu",
      "{n, plural, one {day} other {{n} days}}",
      "{N, plural, one {Tag} other {{N} Tage}}",
      "{n, plural, one {Tag} other {{n} Tage}}",
    ],
    ["vue-i18n", "See {docs}", "Siehe {документацию}", "Siehe {docs}"],
    ["vue-i18n-8", "See {docs}", "Siehe {Doku}", "Siehe {docs}"],
    ["rails", "Hi %{name}", "Hallo %{Vorname}", "Hallo %{name}"],
    ["rails", "%<sum>.2f due", "%<Summe>.2f fällig", "%<sum>.2f fällig"],
    ["symfony", "Hi %name%", "Hallo %Vorname%", "Hallo %name%"],
    ["symfony", "At most {{ limit }}", "Höchstens {{ Grenze }}", "Höchstens {{ limit }}"],
    ["go-i18n", "{{ .Count }} min", "{{ .Anzahl }} Min.", "{{ .Count }} Min."],
    ["go-i18n", "{{ .Count }} min", "{{ Count }} Min.", "{{ .Count }} Min."],
    ["generic", "Hi ${name}", "Hallo ${Name}", "Hallo ${name}"],
    ["generic", "Hi %s", "Hallo %S", "Hallo %s"],
  ])("%s: %s / %s", async (syntax, source, broken, expected) => {
    expect(await repaired(syntax, source, broken)).toBe(expected);
  });

  it("is told by the other forms where the singular leaves out the count", async () => {
    const source = { a_one: "One file in {{folder}}", a_other: "{{count}} files in {{folder}}" };
    const german = (name) => ({ a_one: `Eine Datei in {{${name}}}`, a_other: `{{count}} Dateien in {{${name}}}` });
    expect(JSON.parse(await fixGerman("json", source, german("Ordner")))).toEqual(german("folder"));
  });

  it("is mended in a Chrome message that declares the right one", async () => {
    const messages = (message) => ({ hi: { message, placeholders: { user: { content: "$1" } } } });
    const path = "_locales/de/messages.json";
    const { texts } = await fixFiles({
      "_locales/en/messages.json": messages("Hi $USER$"),
      [path]: messages("Hallo $NUTZER$"),
    });
    expect(JSON.parse(texts[path])).toEqual(messages("Hallo $USER$"));
  });

  it.each([
    ["python-format", "Hi %(name)s", "Hallo %(Vorname)s", "Hallo %(name)s"],
    ["python-format", "Hi %(name)s!", "Hallo %(name)!", "Hallo %(name)s!"],
    ["python-brace-format", "Hi {name!r}", "Hallo {Vorname!r}", "Hallo {name!r}"],
    ["python-brace-format", "Hi {name}", "Hallo {name", "Hallo {name}"],
    ["c-format", "Hi %s", "Hallo %S", "Hallo %s"],
  ])("gettext %s: %s / %s", async (flag, id, broken, expected) => {
    const po = (text) => `${PO_HEADER}\n${lines(`#, ${flag}`, `msgid "${id}"`, `msgstr "${text}"`)}`;
    expect(await fixGerman("po", po(""), po(broken))).toBe(po(expected));
  });
});

describe("a lost brace", () => {
  it.each([
    ["i18next", "Hi {{name}}", "Hallo {{name}!", "Hallo {{name}}!"],
    ["i18next", "Hi {{name}}", "Hallo {name}}!", "Hallo {{name}}!"],
    ["i18next", "Hi {{name}}", "Hallo ({name})", "Hallo ({{name}})"],
    ["i18next", "Hi {{name}}", "{{nameさん", "{{name}}さん"],
    ["i18next", "Hi {{name}}", "Hallo { {name} }", "Hallo {{name}}"],
    ["i18next", "{{a}} of {{b}}", "{{a} von {{b}}", "{{a}} von {{b}}"],
    ["i18next", "{{sum, number}} due", "{{sum, number} fällig", "{{sum, number}} fällig"],
    ["icu", "Hi {name}", "Hallo {name, willkommen", "Hallo {name}, willkommen"],
    ["icu", "Hi { name }", "Hallo { name!", "Hallo { name }!"],
    ["icu", "Hi {name}", "Hallo name}", "Hallo {name}"],
    ["icu", "Hi {name}", "Hallo {{name}}", "Hallo {name}"],
    ["vue-i18n", "Costs ${sum}", "Kostet {sum $", "Kostet {sum} $"],
    ["vue-i18n", "Hi {name}", "｛name｝さん", "{name}さん"],
    ["rails", "Hi %{name}", "Hallo %{name!", "Hallo %{name}!"],
    ["rails", "Hi %{name}", "Hallo % {name}", "Hallo %{name}"],
    ["rails", "Hi %{name}", "Hallo {name}", "Hallo %{name}"],
    ["symfony", "Hi %name%", "Hallo %name!", "Hallo %name%!"],
    ["symfony", "At most {{ limit }}", "Höchstens {{limit}}", "Höchstens {{ limit }}"],
    ["go-i18n", "{{ .Count }} min", "{{ .Count } Min.", "{{ .Count }} Min."],
    ["mediawiki", "$1 {{PLURAL:$1|a|b}} x", "$1 {{PLURAL:$1|c|d} y", "$1 {{PLURAL:$1|c|d}} y"],
  ])("%s: %s / %s", async (syntax, source, broken, expected) => {
    expect(await repaired(syntax, source, broken)).toBe(expected);
  });

  it.each([...ARTIKEL.matchAll(/[{}]/g)].map(({ index }) => ARTIKEL.slice(0, index) + ARTIKEL.slice(index + 1)))(
    "of an ICU plural: %s",
    async (broken) => expect(await repaired("icu", ITEMS, broken)).toBe(ARTIKEL),
  );
});

describe("an ICU keyword", () => {
  it.each([
    ["de", ITEMS, ARTIKEL.replace("plural", "Mehrzahl"), ARTIKEL],
    ["de", ITEMS, ARTIKEL.replace("other", "Other"), ARTIKEL],
    ["de", ITEMS, ARTIKEL.replace("one", "eins"), ARTIKEL],
    ["de", ITEMS, "{Anzahl, Mehrzahl, eins {# Ding} andere {# Dinge}} in {cart}", ARTIKEL],
    ["de", "{sum, number} due", "{sum, Zahl} fällig", "{sum, number} fällig"],
    ["de", WHO, "{who, select, sie {Ihr} he {Sein} andere {Der}}", "{who, select, she {Ihr} he {Sein} other {Der}}"],
    [
      "ru",
      "{n, plural, one {# a} other {# b}}",
      "{n, plural, =0 {ж} один {# а} мало {# б} много {# в} другое {# г}}",
      "{n, plural, =0 {ж} one {# а} few {# б} many {# в} other {# г}}",
    ],
  ])("%s: %s / %s", async (locale, source, broken, expected) => {
    expect(await repaired("icu", source, broken, locale)).toBe(expected);
  });
});

describe("an apostrophe", () => {
  it.each([
    ["The {thing}", "L'{thing} d'abord", "L'x d'abord"],
    ["Delete {thing}?", "Supprimer '{thing}' ?", "Supprimer 'x' ?"],
    ["The {thing} and {other}", "L'{thing} et l'{other}", "L'x et l'y"],
    ["The <b>{thing}</b>", "L'<b>{thing}</b>", "L'x"],
    ["The {thing}", "L'{chose}", "L'x"],
  ])("is shown, with the variable: %s / %s", async (source, broken, shown) => {
    const text = await repaired("icu", source, broken, "fr");
    expect(new IntlMessageFormat(text, "fr").format({ thing: "x", other: "y", b: String })).toBe(shown);
  });

  it("stays single where it quotes nothing", async () => {
    expect(await repaired("i18next", "The {{thing}}", "L'{{chose}}", "fr")).toBe("L'{{thing}}");
  });
});

describe("a doubt", () => {
  it.each([
    ["two translated variables", "i18next", "{{a}} of {{b}}", "{{x}} von {{y}}"],
    ["two candidates", "i18next", "{{a}} of {{b}}", "{{x}}"],
    ["a dropped variable", "i18next", "Hi {{name}}", "Hallo"],
    ["the bare word", "i18next", "Hi {{name}}", "Hallo name"],
    ["an added variable", "i18next", "Hi {{name}}", "Hallo {{name}} {{x}}"],
    ["a finding that would remain", "i18next", "{{name}} {{a}} {{b}}", "{{Name}}"],
    ["positions counted from one", "vue-i18n", "{0} of {1}", "{1} von {2}"],
    ["a broken interval", "symfony", "{1} One|{2,3} {{ limit }}", "{1} Eins|2,3} Zwei {{ limit }}"],
    ["a bracket for a brace", "icu", "Hi {name}", "Hallo {name)"],
    ["a sigil on the wrong side", "rails", "Hi %{name}", "Hallo {name}%"],
    ["select keywords in any order", "icu", WHO, "{who, select, er {Sein} sie {Ihr} other {Der}}"],
    ["a repair that bares another fault", "icu", "<b>Hi</b> {name}", "Hallo {name"],
  ])("is left: %s", async (_, syntax, source, broken) => {
    expect(await repaired(syntax, source, broken)).toBeUndefined();
  });

  it("is left where a plural uses the name that the project gives a formatted number", async () => {
    const [source, translation] = ["one day|{n} days", "ein Tag|{v} Tage"];
    expect(await repaired("vue-i18n", source, translation)).toBe("ein Tag|{n} Tage");
    expect(await repaired("vue-i18n", source, translation, "de", { drafts: "Drafts ({v})" })).toBeUndefined();
  });

  it("is left where the source locale is a guess", async () => {
    const files = { "locales/de.json": { a: "Hallo {{Name}}" }, "locales/fr.json": { a: "Salut {{name}}" } };
    expect(await fixFiles(files)).toMatchObject({ texts: {}, left: ["a: guessedSource"] });
  });
});

it("restores an ICU message that lost any one brace exactly, or leaves it", async () => {
  const words = fc.constantFrom("Dinge", "# Dinge", "von {name}", "{name} und {place}", "the one thing", "<b>#</b> x");
  const message = fc
    .tuple(fc.constantFrom("", "In {place}: "), words, words, fc.constantFrom("", " übrig", " bei {name}."))
    .map(([before, one, other, after]) => `${before}{n, plural, one {${one}} other {${other}}}${after}`);
  const cases = fc.sample(fc.tuple(message, fc.nat()), { seed: 6, numRuns: 200 }).map(([text, pick]) => {
    const braces = [...text.matchAll(/[{}]/g)];
    const { index } = braces[pick % braces.length];
    return { text, broken: text.slice(0, index) + text.slice(index + 1) };
  });
  const messages = (field) => Object.fromEntries(cases.map((it, at) => [`m${at}`, it[field]]));
  const { texts } = await fixFiles({
    ...configFor("locales/{locale}.json", "icu"),
    "locales/en.json": messages("text"),
    "locales/de.json": messages("broken"),
  });
  const results = Object.values(JSON.parse(texts["locales/de.json"]));
  for (const [at, { text, broken }] of cases.entries()) expect([text, broken]).toContain(results[at]);
  expect(cases.filter(({ text }, at) => results[at] === text).length).toBeGreaterThan(150);
});
