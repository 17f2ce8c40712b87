import { expect, test } from "vitest";
import { scanPair, verdicts } from "../support/catalogs.js";
import { brief } from "../support/engine.js";

test.each([
  ["i18next", "<0>a</0> <1>b</1>", "<1>b</1> <0>a</0>"],
  ["i18next", '<a href="/en">a</a><br />b', '<A HREF="/de">a</a> b<br></br>'],
  ["i18next", "Type <your name> or <email>", "Gib <dein Name> oder <Adresse> ein"],
  ["i18next", "Put it in the <code> tag", "Ins Element <code>"],
  ["i18next", "1 < 2 > 0", "<3"],
  ["rails", "<p>a<p>b", "<p>a</p><p>b</p>"],
  ["icu-html", "{n, plural, one {<b>#} other {<b>#}}</b>", "<b>{n}</b>"],
])("valid in %s: %j as %j", async (syntax, source, translation) => {
  expect(await verdicts(syntax, source, "de", translation)).toEqual([]);
});

test.each([
  ["i18next", "<1>a</1>", "<1>a<1>", "error", "never closes `<1>`"],
  ["i18next", "<link>a</link>", "<link>a</ link>", "error", "never closes `<link>`"],
  ["i18next", "<b>a</b>", "a</b>", "error", "closes `</b>` without"],
  ["i18next", "<link>a</link>", "<lien>a</lien>", "error", "uses `<lien>`"],
  ["icu", "a", "<b>a</b>", "error", "uses `<b>`"],
  ["icu", "The <b>a</b>", "L'<b>a</b>", "error", "apostrophe"],
  ["icu", "<link>a</link>", "a", "warning", "drops `<link>`"],
  [
    "icu",
    "{n, plural, one {<b>#</b>} other {<b>#</b>}}",
    "{n, plural, one {#} other {<b>#</b>}}",
    "warning",
    "drops `<b>`",
  ],
  ["i18next", "<0>a</0>", "<0>a</0><2>b</2>", "warning", "uses `<2>`"],
  ["mediawiki", "a", "<kbd>a</kbd>", "info", "adds `<kbd>`"],
  ["rails", "a", "<em>a</em>", "warning", "adds `<em>`"],
  ["rails", "<b>a</b>", "<b><em>a</em></b>", "info", "adds `<em>`"],
])("invalid in %s: %j as %j", async (syntax, source, translation, severity, clause) => {
  const { diagnostics } = await scanPair(syntax, { m: source }, "de", { m: translation });
  expect(brief(diagnostics)).toEqual([`${severity} markup-mismatch locales/de.json:2:8`]);
  expect(diagnostics[0].message).toContain(clause);
});

test.each([
  ["<1>a<1>", "error"],
  ["<b>a<b>", "error"],
  ["<li>a</li></ul>", "warning"],
])("the source %j is reported once, and not in its translations", async (text, severity) => {
  const { diagnostics } = await scanPair("i18next", { m: text }, "de", { m: text });
  expect(brief(diagnostics)).toEqual([`${severity} markup-mismatch locales/en.json:2:8`]);
});

test("an end tag too many is a warning, since a browser passes over it", async () => {
  expect(await verdicts("rails", "<b>a</b>", "de", "<b>a</b></b>")).toEqual(["warning markup-mismatch"]);
  expect(await verdicts("rails", "<b>a</b> <b>c</b>", "de", "<b>a</b> c</b>")).toEqual(["error markup-mismatch"]);
});

test("a tag in a sample of code is not the source's markup", async () => {
  const sample = "Write `<size:9>a</size>` or `<b>`";
  expect(await verdicts("i18next", sample, "de", sample.replace("Write", "Schreib"))).toEqual([]);
});

test("a language with one form needs only the tags of the general form", async () => {
  const source = "{n, plural, one {<0>#</0> vote} other {<1>#</1> votes}}";
  expect(await verdicts("icu-html", source, "ja", "{n, plural, other {<1>#</1>票}}")).toEqual([]);
  expect(await verdicts("icu-html", source, "ja", "{n, plural, other {#票}}")).toEqual(["warning markup-mismatch"]);
});

test("numbers in angle brackets that count steps are no tags", async () => {
  const steps = (open, save) => `<1> ${open} <2> ${save}`;
  expect(await verdicts("i18next", steps("Open it.", "Save it."), "de", steps("Öffnen.", "Sichern."))).toEqual([]);
  expect(await verdicts("i18next", "<1>Open</1> and <2>save", "de", "<1>Öffnen</1> und <2>sichern")).toEqual([
    "error markup-mismatch",
  ]);
});

test("`<html>` needs no end tag", async () => {
  expect(await verdicts("rails", "<html><b>a</b></html>", "de", "<html><b>b</b>")).toEqual([]);
});
