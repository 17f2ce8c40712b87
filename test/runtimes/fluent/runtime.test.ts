import { expect, test } from "vitest";
import { DOUBT, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const select = (selector: string, ...variants: string[]) => `m = { ${selector} ->\n  ${variants.join("\n  ")}\n}`;
const CATS = select("$n", "[one] One cat", "*[other] { $n } cats");
const STATE = select("$state", "[open] Open", "*[closed] Closed");

test.each([
  ["m = Hi { $n }", "de", "m = Hallo { NUMBER($n) }", []],
  ["m = Hi { $name }", "de", "m = Hallo { $wer }", MISMATCH],
  ["m = Hi { $name }", "de", "m = Hallo", MISMATCH],
  ["m = Hi", "de", "m = Hallo { $name }", DOUBT],
  ["# $name (String)\nm = Hi", "de", "m = Hallo { $name }", []],
  ["m = Hi", "de", select("$gender", "[female] Liebe", "*[other] Lieber"), DOUBT],
  ["m = Hi { $name }", "de", "m = Hallo { $ name }", INVALID],
  ["m = Hi", "de", `m = ${"{ $a ->\n *[x] ".repeat(40)}a${"\n}".repeat(40)}`, INVALID],
  ['m = Open {"{PATH}"}', "de", 'm = Öffne {"{"}PATH{"}"}', []],
  ['m = Open {"{PATH}"}', "de", 'm = Öffne {"{PFAD}"}', DOUBT],
  ['m = Open {"{"}PATH{"}"}', "de", "m = Öffnen", DOUBT],
  ["m = Hi", "de", "m =", ["warning untranslated m"]],
  [CATS, "ja", "m = { $n } 匹", []],
  [CATS, "de", select("$n", "[1] Eine Katze", "*[andere] { $n } Katzen"), []],
  [CATS, "ru", select("$n", "[one] { $n } кот", "[few] { $n } кота", "*[many] { $n } котов"), []],
  [CATS, "ru", select("$n", "[one] Один кот", "[few] { $n } кота", "*[many] { $n } котов"), MISMATCH],
  [CATS, "de", select("$n", "[eins] Eine Katze", "*[other] { $n } Katzen"), ["warning plural-forms m"]],
  [CATS, "de", select("$n", "[one] Eine Katze", "[other] { $n } Katzen"), INVALID],
  [STATE, "de", select("$state", "[open] Offen", "*[zu] Zu"), []],
  [STATE, "de", select("$state", "[offen] Offen", "*[closed] Zu"), MISMATCH],
  ["m = About { -brand }", "de", "m = Über { -brand }", []],
  ["m = About { -brand }", "de", "m = Über { -marke }", ["error broken-reference m"]],
  ["m = About us", "pl", 'm = O { -us(case: "loc") }\n-us = { $case ->\n [loc] nas\n *[nom] my\n}', []],
  ["m = See { a.b }\na =\n  .b = B", "de", "m = Siehe { a.c }\na =\n  .b = B", ["error broken-reference m"]],
])("case %#: %j in %s", async (source, locale, translation, expected) => {
  expect(await findingsIn({ "l10n/en/app.ftl": source, [`l10n/${locale}/app.ftl`]: translation })).toEqual(expected);
});
