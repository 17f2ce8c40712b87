import { expect, test } from "vitest";
import { findingsIn } from "../../support/catalogs.js";
import { reviewChange } from "../../support/engine.js";

function project(english: object, german: object) {
  return findingsIn({
    Gemfile: 'gem "rails"\n',
    "config/locales/en.yml": JSON.stringify({ en: english }),
    "config/locales/de.yml": JSON.stringify({ de: german }),
  });
}

test("the source need not repeat the forms that Rails brings", async () => {
  const forms = { one: "%{count} Tag", other: "%{count} Tage" };
  const under = (scope) => project({ [scope]: { days: { one: "%{count} day" } } }, { [scope]: { days: forms } });
  expect(await under("datetime")).toEqual(["info plural-forms config/locales/en.yml:1"]);
  expect(await under("shop")).toEqual(["error plural-forms config/locales/en.yml:1"]);
});

test("a validation message may leave out the attribute's name", async () => {
  const errors = (confirmation) => ({ errors: { messages: { confirmation } } });
  expect(await project(errors("does not match %{attribute}"), errors("ist nicht bestätigt"))).toEqual([
    "warning placeholder-mismatch config/locales/de.yml:1",
  ]);
});

test("a translation of one of Rails' own keys is no leftover", async () => {
  expect(await project({ a: "A" }, { a: "Ä", number: { unit: "Stück" } })).toEqual([
    "info extra-keys config/locales/de.yml:1",
  ]);
});

const file = (locale, texts) => ({
  [`config/locales/${locale}.yml`]: JSON.stringify({ [locale]: { a: "A", ...texts } }),
});
const LATER = { Gemfile: 'gem "rails"\n', ".i18n-doctor.yml": "translations: later\n" };

test.each([
  ["helpers", "success"],
  ["shop", "failure"],
])("adding the source's text for an old translation under %s ends in %s", async (scope, conclusion) => {
  const files = { ...LATER, ...file("en", {}), ...file("de", { [scope]: { save: "Speichern" } }) };
  const review = await reviewChange(files, file("en", { [scope]: { save: "Save %{model}" } }));
  expect(review.conclusion).toBe(conclusion);
});

test("a new translation of one of Rails' own keys is held to the new source", async () => {
  const change = {
    ...file("en", { helpers: { save: "Save %{model}" } }),
    ...file("de", { helpers: { save: "%{Modell}" } }),
  };
  const review = await reviewChange({ ...LATER, ...file("en", {}), ...file("de", {}) }, change);
  expect(review.conclusion).toBe("failure");
});
