import { expect, test } from "vitest";
import { findingsIn, poEntry, poFile, scanPair, verdicts, verdictsIn } from "../support/catalogs.js";
import { brief, dependingOn, reviewChange, scanFiles } from "../support/engine.js";

test.each([
  ["icu", "{n, plural, other {#}}", "{n, plural, otro {#}}", "no `other` branch"],
  ["icu", "{n, plural, other {#}}", "{n, plurale, other {#}}", "argument type"],
  ["icu", "Hi {name}", "Hallo {name", "never closed"],
  ["icu", "<b>Hi</b>", "<b>Hallo<b>", "tag that is never closed"],
  ["icu", "{n, number}", "{n, number, ::integer-width/*/0}", "malformed argument"],
  ["icu-html", "<0>{a}</0>", "<0>{a b}</0>", "no valid variable"],
  ["vue-i18n", "a{'@'}b.test", "a@b.test", "`@`"],
  ["vue-i18n", "Hi {name}", "Hallo {{name}}", "braces"],
  ["vue-i18n", "a | b", "a | ", "`|`"],
  ["vue-i18n", "a", "@.klein:a", "modifier"],
  ["mediawiki", "{{PLURAL:$1|a|b}}", "{{PLURAL:$1|a|b}", "never closed"],
  ["go-i18n", "{{ .Count }}", "{{ Count }}", "no field or function"],
  ["chrome", "Hi $1", "Hallo $NAME$", "do not define"],
])("%s refuses the translation of %j as %j", async (syntax, source, translation, reason) => {
  const { diagnostics } = await scanPair(syntax, { m: source }, "ja", { m: translation });
  expect(brief(diagnostics)).toEqual(["error invalid-message locales/ja.json:2:8"]);
  expect(diagnostics[0].message).toContain(reason);
});

test.each([
  ["icu", "a < b, '{x}', '<i>', 5 } <br/>"],
  ["icu-html", '<0>a</0><br><a href="x">b</a>'],
  ["i18next", "{ a @ b | %"],
  ["go-i18n", '{{ if .A }}a{{ else }}{{ printf "%d}" .B }}{{ end }}'],
])("%s accepts %j", async (syntax, text) => {
  expect(await verdicts(syntax, text, "de", text)).toEqual([]);
});

test("the source is checked too, and its translations are not compared with it", async () => {
  const { diagnostics } = await scanPair("icu", { m: "Hi {name" }, "de", { m: "Hallo {name}" });
  expect(brief(diagnostics)).toEqual(["error invalid-message locales/en.json:2:8"]);
});

test("HTML that FormatJS can only read raw does not block, and is still compared", async () => {
  const source = '<a href="/x">{name}</a>';
  expect(await verdicts("icu", source, "de", source)).toEqual(["warning invalid-message", "warning invalid-message"]);
  expect(await verdicts("icu", source, "de", '<a href="/x">{name}')).toContain("error markup-mismatch");
});

test("a message that nothing looks up does not block", async () => {
  expect(await verdicts("icu", { a: "A" }, "de", { a: "A", old: "{" })).toEqual([
    "warning extra-keys",
    "warning invalid-message",
  ]);
});

test.each([
  ["Done\n", "Fertig", undefined],
  ["%d%%", "%d %", "c-format"],
  ["%(a)s", "%(a)", "python-format"],
  ["%1$s %2$s", "%1$s %s", "c-format"],
  ["{a}", "{a", "python-brace-format"],
])("gettext refuses %j as %j", async (id, text, flag) => {
  const { diagnostics } = await scanFiles({ "locale/de.po": poFile(poEntry(id, text, flag)) });
  expect(diagnostics).toMatchObject([{ rule: "invalid-message", severity: "error", key: id }]);
});

test("Lingui needs an `other` branch only where the source has one", async () => {
  const lingui = dependingOn("@lingui/core");
  const [source, german] = ["{kind, select, a {A} b {B}}", "{kind, select, a {Ä} b {Bä}}"];
  expect(await verdictsIn(lingui, source, "de", german)).toEqual([]);
  expect(await verdictsIn(lingui, source.replace(" b ", " other "), "de", german)).toEqual(["error invalid-message"]);
});

test("mending a message does not block on a fault that its syntax error hid", async () => {
  const files = { ...dependingOn("react-intl"), "i18n/en.json": { m: "{a} of {b}" }, "i18n/de.json": { m: "{a von" } };
  const { introduced } = await reviewChange(files, { "i18n/de.json": { m: "{a} von" } });
  expect(introduced.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(["warning placeholder-mismatch"]);
});

test("vue-i18n's refusal of an at sign at the end names the sign", async () => {
  const { diagnostics } = await scanPair("vue-i18n", { m: "connected" }, "es", { m: "conectad@" });
  expect(diagnostics[0].message).toContain("has an `@`");
});

test("a line break at the end matters only where msgfmt compiles the file", async () => {
  const files = { "locale/de/app.po": poFile(poEntry("Views", "Aufrufe\n")) };
  expect(await findingsIn(files)).toEqual(["error invalid-message locale/de/app.po:7"]);
  expect(await findingsIn({ ...files, Gemfile: 'gem "fast_gettext"\n' })).toEqual([]);
  expect(await findingsIn({ ...files, "babel.cfg": "" })).toEqual([]);
  expect(await findingsIn({ ...files, "babel.cfg": "", "manage.py": "" })).toHaveLength(1);
  expect(await findingsIn({ ...files, "package.json": { devDependencies: { "i18next-conv": "15" } } })).toEqual([]);
});

test("where a source only looks like ICU, translations in its own dialect are not reported again", async () => {
  const plural = (one, other) => ({ m: `{0,plural,one {${one}},other {# ${other}}}` });
  const { diagnostics } = await scanPair("generic", plural("an hour", "hours"), "de", plural("eine Stunde", "Stunden"));
  expect(diagnostics.map(({ severity, locale }) => `${severity} ${locale}`)).toEqual(["warning en"]);
});
