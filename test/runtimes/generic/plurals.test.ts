import { expect, test } from "vitest";
import { verdicts } from "../../support/catalogs.js";

const TASKS = { m: ["Task has one reminder", "Task has {n} reminders"] };

test.each([
  ["zh", ["有 {n} 个提醒"], []],
  ["ru", ["{n} напоминание", "{n} напоминания", "{n} напоминаний"], []],
  ["ru", ["{n} напоминание", "{n} напоминания", "{n} напоминаний", "{n} напоминания"], []],
  ["ru", ["{n} напоминание", "{n} напоминания"], ["warning plural-forms"]],
  ["de", ["Eine Erinnerung", "{anzahl} Erinnerungen"], ["error placeholder-mismatch"]],
])("a list of a singular and a plural has the forms of its language: %s %j", async (locale, forms, expected) => {
  expect(await verdicts("generic", TASKS, locale, { m: forms })).toEqual(expected);
});

test.each([[["AM", "PM"]], [["Welcome back", "{n} new messages are waiting"]]])("%j is a list", async (items) => {
  expect(await verdicts("generic", { m: items }, "de", { m: [...items, "mehr"] })).toEqual(["warning extra-keys"]);
});

test.each([":", "-", "|", "#"])("keys that end in %sone and the like are one plural", async (sign) => {
  const forms = (texts) => Object.fromEntries(Object.entries(texts).map(([label, text]) => [`m${sign}${label}`, text]));
  const source = forms({ one: "%s day", other: "%s days" });
  expect(await verdicts("generic", source, "he", forms({ one: "יום", two: "יומיים", other: "%s ימים" }))).toEqual([]);
  expect(await verdicts("generic", source, "de", forms({ one: "%s Tag", other: "Tage" }))).toEqual([
    "error placeholder-mismatch",
  ]);
});

test("such keys are two texts where neither has a place for a number", async () => {
  const source = { "repeat-one": "Repeat one", "repeat-other": "Repeat another" };
  expect(await verdicts("generic", source, "ja", { "repeat-other": "別のものを繰り返す" })).toEqual([
    "error missing-translations",
  ]);
});
