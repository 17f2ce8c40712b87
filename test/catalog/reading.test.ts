import { describe, expect, test } from "vitest";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";

const verdicts = ({ diagnostics }) => diagnostics.map(({ severity, rule, key }) => `${severity} ${rule} ${key}`);
const pair = (en, de) => ({ "locales/en.json": en, "locales/de.json": de });

test.each([
  [
    "config",
    "i18next",
    { ".i18n-doctor.yml": "catalogs: [{ pattern: 'locales/{locale}.json', syntax: i18next }]" },
    "the config",
  ],
  ["dependency", "i18next", dependingOn("react-i18next"), "`package.json` depends on `react-i18next`"],
  [
    "dependency",
    "i18next",
    { "apps/web/package.json": dependingOn("i18next")["package.json"] },
    "`apps/web/package.json`",
  ],
  ["messages", "i18next", { "test/package.json": dependingOn("i18next")["package.json"] }, "look like it"],
  ["messages", "i18next", dependingOn("handlebars"), "look like it"],
])("the evidence is of the kind %s for %s in %j", async (kind, syntax, files, reason) => {
  const { catalogs } = await scanFiles({ ...files, "locales/en.json": { m: "Hi {{name}}" } });
  expect(catalogs).toMatchObject([{ syntax, evidence: { kind, reason: expect.stringContaining(reason) } }]);
});

test.each([
  ["dependency", { Gemfile: 'gem "rails"\n' }, "yml"],
  ["dependency", { "shop.gemspec": '  spec.add_dependency "railties"\n' }, "yml"],
  ["settings", { "config/application.rb": "" }, "yml"],
  ["messages", { Gemfile: 'gem "rails"\n' }, "json"],
  ["messages", dependingOn("node-polyglot"), "json"],
])("Rails is known by %s from %j, for a catalog in %s", async (kind, files, extension) => {
  const { catalogs } = await scanFiles({ ...files, [`config/locales/en.${extension}`]: { m: "Hi %{name}" } });
  expect(catalogs).toMatchObject([{ syntax: "rails", evidence: { kind } }]);
});

describe("a runtime's own rules need evidence", () => {
  const plural = "{n, plural, one {# cat} other {# cats}}";
  test.each([
    ["vue-i18n", { a: "A", l: "@:a", m: "Mail" }, { a: "A", l: "@:a", m: "Post @ uns" }, "invalid-message"],
    ["react-intl", { p: plural, m: "Of {name}" }, { p: plural, m: "d'{name}" }, "placeholder-mismatch"],
    ["react-intl", { m: plural }, { m: "{n, plural, eins {# Katze} viele {# Katzen}}" }, "invalid-message"],
    ["i18next", { m: "Hi {{name}}" }, { m: "Hallo {{name}} {{title}}" }, "placeholder-mismatch"],
    ["i18next", { m: "<b>{{name}}</b>" }, { m: "<b>{{name}}" }, "markup-mismatch"],
    ["i18next", { m: "Hi {{name}}" }, { m: "{{name}} $t(gone)" }, "broken-reference"],
    ["i18next", { a: "{{name}}", m: "Hi" }, { a: "{{name}}", m: { x: "Hallo" } }, "structure-mismatch"],
  ])("%s: %j as %j", async (name, en, de, rule) => {
    expect(verdicts(await scanFiles({ ...dependingOn(name), ...pair(en, de) }))).toEqual([`error ${rule} m`]);
    expect(verdicts(await scanFiles(pair(en, de)))).toEqual([`warning ${rule} m`]);
  });

  test.each([
    ["Hi {{name}}", "Hallo {{Name}}"],
    ["Hi {{name}}", "Hallo"],
    ["Hi {{name}}", "Hallo {{name}"],
    ["Hi {name}", "Hallo {nome}"],
    ["Hi %{name}", "Hallo {name}"],
    ["Hi %s", "Hallo"],
    [`{name}: ${plural}`, `{name: ${plural}`],
  ])("but a lost variable breaks under any: %j as %j", async (en, de) => {
    const { diagnostics } = await scanFiles(pair({ m: en }, { m: de }));
    expect(diagnostics).toMatchObject([{ severity: "error", key: "m" }]);
  });
});

test.each([
  ["Hi {{ name | capitalize }}", "Hallo {{name}}"],
  ["Hi {{name}}", "Hallo {{ name | upcase }}"],
  ["Hi {{name}}", "{{#if formal}}Guten Tag{{else}}Hallo{{/if}} {{name}}"],
  ["{{#if many}}{{n}} cats{{else}}A cat{{/if}}", "{{n}} Katzen"],
  ["Sum {{money total}}", "Summe {{{total}}}"],
  ["In {n:L} days", "In {n} Tagen"],
  ["%d left %s", "%[2]s verließen %[1]d"],
  ["%v of %q", "%[2]q: %[1]v"],
  ["Hive %s", "Stock % s"],
  ["%d done", "%d zu 100% sicher"],
])("with no evidence, only names are compared: %j as %j", async (en, de) => {
  expect(verdicts(await scanFiles(pair({ m: en }, { m: de })))).toEqual([]);
});

describe("a reading that refuses the shipped source gives way", () => {
  test("to a looser one, which the report names", async () => {
    const texts = { a: "A", b: "@:a", c: "@:.a {x}" };
    const report = await scanFiles(pair({ ...texts, m: "Mail" }, { ...texts, m: "Post @ uns" }));
    expect(report).toMatchObject({
      diagnostics: [],
      catalogs: [{ syntax: "generic", evidence: { kind: "conflict" } }],
    });
    expect(report.notes.join()).toContain("`vue-i18n` would refuse 1 message");
  });

  test("to a runtime of the same syntax that accepts it", async () => {
    const texts = { a: "<0>{a}</0>", b: "<0>{b}</0>", c: "{n, number}" };
    const report = await scanFiles({ ...dependingOn("react-intl"), ...pair(texts, texts) });
    expect(report).toMatchObject({ diagnostics: [], catalogs: [{ syntax: "icu-html" }] });
  });

  test("but not for one broken message of a known runtime, nor for those that a change breaks", async () => {
    const texts = { a: "{a}", b: "{b}", c: "{c}" };
    const files = { ...dependingOn("react-intl"), ...pair(texts, texts) };
    expect(verdicts(await scanFiles({ ...files, "locales/en.json": { ...texts, a: "{a" } }))).toEqual([
      "error invalid-message a",
    ]);
    const { conclusion } = await reviewChange(files, { "locales/en.json": { a: "{a", b: "{b", c: "{c}" } });
    expect(conclusion).toBe("failure");
  });
});

test("adding the dependency does not turn old doubts into new errors", async () => {
  const files = pair({ m: "<b>{{name}}</b>", x: "X" }, { m: "<b>{{name}}", x: "X" });
  const changes = { ...dependingOn("i18next"), "locales/de.json": { m: "<b>{{name}}", x: "Y" } };
  expect(await reviewChange(files, changes)).toMatchObject({ conclusion: "success", introduced: [] });
});

test("a message that the runtime would throw on for some number is an error", async () => {
  const rails = (en, de) => ({
    Gemfile: 'gem "rails"\n',
    "config/locales/en.yml": { en: { m: en } },
    "config/locales/de.yml": { de: { m: de } },
  });
  const whole = { one: "A cat", other: "%{count} cats" };
  expect(verdicts(await scanFiles(rails(whole, { one: "Eine Katze" })))).toEqual(["error plural-forms m"]);
  expect((await scanFiles(rails({ one: "A cat" }, { one: "Eine", other: "Viele" }))).diagnostics).toMatchObject([
    { severity: "error", rule: "plural-forms", locale: "en" },
  ]);
  const symfony = {
    "composer.json": { require: { "symfony/translation": "^7" } },
    "translations/messages.en.yaml": { m: "%count% cat|%count% cats" },
    "translations/messages.ru.yaml": { m: "%count% кот|%count% кота" },
  };
  expect(verdicts(await scanFiles(symfony))).toEqual(["error plural-forms m"]);
});
