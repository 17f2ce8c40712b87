import { expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { reviewChange, scanFiles } from "../support/engine.js";

const using = (...names) => ({ dependencies: Object.fromEntries(names.map((name) => name.split(" ").concat("*"))) });

test.each([
  ["i18next", ["Hi {{name}}"], []],
  ["i18next", ["Hi"], ["i18next"]],
  ["i18next", ["See https://example.org/caf%C3%A9", "Or https://example.org/a%20b%20c"], ["i18next"]],
  ["icu", ["Hi {name}", "{n, plural, one {{name} cat} other {{name} cats}}"], []],
  ["icu", ["Hi {name}"], ["next-intl"]],
  ["icu", ["Hi {name}", "Bye {name}", "Oops {{name}}"], ["react-intl"]],
  ["icu-html", ["{n, plural, other {<0>#</0>}}"], []],
  ["icu-html", ["Hi {name}"], ["i18next", "i18next-icu"]],
  ["icu", ["{n, plural, other {#}}", "Hi {name}"], ["i18next"]],
  ["i18next", ["Hi {{name}}", "Bye {{name}}"], ["react-intl"]],
  ["vue-i18n", ["Hi {name}", "See @:other.key"], []],
  ["vue-i18n", ["Hi {name}"], ["vue-i18n ^11.0.0"]],
  ["vue-i18n-8", ["Hi {name}"], ["vue-i18n ^8.28.0"]],
  ["i18next", ["Add another {{thing}}"], []],
  ["i18n-js", ["Hi {{name}}"], ["i18n-js"]],
  ["icu", ["{n plural, one {# cat} other {# cats}}"], ["react-intl"]],
  ["generic", ["{count} results | Shop"], []],
  ["rails", ["Hi %{name}"], []],
  ["symfony", ["Hi %name%", "At most {{ limit }}"], []],
  ["mediawiki", ["$1 {{PLURAL:$1|page|pages}}", "By $1"], []],
  ["go-i18n", ["{{ .Count }} words"], []],
  ["generic", ["Hi {name}"], []],
  ["generic", ["Hi {name}"], ["react-intl", "vue-i18n"]],
  ["generic", ["{{a}}", "%{b}", "{c}", "%s", "${d}", "{0}"], []],
])("%s from %j and the dependencies %j", async (syntax, texts, packages) => {
  const { catalogs } = await scanFiles({ "package.json": using(...packages), "locales/en.json": { ...texts } });
  expect(catalogs[0].syntax).toBe(syntax);
});

test.each([
  ["icu", "intl-messageformat", "{n, plural, other {#}}", ["vue-i18n"]],
  ["vue-i18n", "vue-i18n", "Hi {name}", ["vue-i18n"]],
  ["icu-html", "i18next-icu", "{n, plural, other {#}}", ["i18next", "i18next-icu"]],
])("beside an ICU engine, %s is proven by %s for %s", async (syntax, proof, text, packages) => {
  const { catalogs } = await scanFiles({
    "package.json": using("intl-messageformat", ...packages),
    "locales/en.json": { text, link: "'<a href=\"/\">'Home'</a>'" },
  });
  expect(catalogs).toMatchObject([{ syntax, evidence: { reason: `\`package.json\` depends on \`${proof}\`` } }]);
});

test("the nearest manifest with an i18n library is the hint", async () => {
  const { catalogs } = await scanFiles({
    "package.json": using("react-intl"),
    "a/package.json": using("vue-i18n"),
    "a/locales/en.json": { m: "{x}" },
    "b/package.json": using("left-pad"),
    "b/locales/en.json": { m: "{x}" },
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["vue-i18n", "icu"]);
});

test("structure settles Chrome files, and ICU in PO is told from gettext", async () => {
  const { catalogs } = await scanFiles({
    "_locales/en/messages.json": { a: { message: "Hi {{name}}" } },
    "a/locales/de.po": poFile(poEntry("{n, plural, other {#}}", "")),
    "b/locales/de.po": poFile(poEntry("Hi {name}", "", "python-brace-format")),
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["chrome", "icu-html", "gettext"]);
});

test("a broken message cannot flip the syntax, but a migration changes it", async () => {
  const texts = (style) => Object.fromEntries(["a", "b", "c"].map((name) => [name, style.replace("x", name)]));
  const icu = {
    "locales/en.json": { m: "{n, plural, other {# cats}}" },
    "locales/de.json": { m: "{n, plural, other {# Katzen}}" },
  };
  const broken = await reviewChange(icu, { "locales/en.json": { m: "{{n}} cats" } });
  expect([broken.head.catalogs[0].syntax, broken.introduced[0].rule]).toEqual(["icu", "invalid-message"]);
  const before = { "locales/en.json": texts("{x, number}"), "locales/de.json": texts("{x, number}") };
  const migrated = await reviewChange(before, { "locales/en.json": texts("{{x}}"), "locales/de.json": texts("{{x}}") });
  expect([migrated.base.catalogs[0].syntax, migrated.head.catalogs[0].syntax, migrated.introduced]).toEqual([
    "icu",
    "i18next",
    [],
  ]);
});

test("nor can a change that leaves the base's evidence standing", async () => {
  const plurals = Object.fromEntries(["a", "b", "c"].map((key) => [key, "{n, plural, one {#} other {#}}"]));
  const files = { "locales/en.json": { ...plurals, m: "a<br>b" }, "locales/de.json": { ...plurals, m: "a<br>b" } };
  expect((await reviewChange(files, { "locales/en.json": { ...plurals, m: "a b" } })).conclusion).toBe("success");
});

test("an empty list is no evidence of go-i18n", async () => {
  const { catalogs } = await scanFiles({
    "locales/en/a.json": [],
    "locales/en/b.json": { hello: "Hello" },
    "locales/de/b.json": { hello: "Hallo" },
  });
  expect(catalogs.map(({ syntax }) => syntax)).toEqual(["generic"]);
});
