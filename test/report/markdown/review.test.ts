import { expect, it } from "vitest";
import { buildAnnotations } from "../../../src/report/annotations.js";
import { renderComment } from "../../../src/report/markdown/documents.js";
import { dependingOn, reviewChange } from "../../support/engine.js";
import { links } from "../../support/reports.js";

const EN = { bye: "Bye", hello: "Hello, {{name}}!" };
const DE = { bye: "Tschüss", hello: "Hallo, {{name}}!" };
const PROJECT = { ...dependingOn("i18next"), "locales/en.json": EN, "locales/de.json": DE };

async function firstStep(changes, files = PROJECT) {
  const comment = renderComment(await reviewChange(files, changes), links);
  return comment.split("\n")[2].replace(/\]\(\S+\)/g, "]");
}

it.each([
  ["a broken translation", { "locales/de.json": { ...DE, hello: "Hallo!" } }, /Fix \[locales\/de\.json:3\]\. /],
  [
    "a variable that the source renames",
    { "locales/en.json": { ...EN, hello: "Hello, {{user}}!" } },
    /Fix \[locales\/de\.json:3\], which the change to `locales\/en\.json` affects\. /,
  ],
  ["a key that the source drops", { "locales/en.json": { hello: EN.hello } }, /look: \[locales\/de\.json:2\], which/],
  ["a new key", { "locales/en.json": { ...EN, new: "New" } }, /\*\* `new` is missing in German\. Add the/],
  ["a deleted translation", { "locales/de.json": { hello: DE.hello } }, /\*\* `bye` is missing in German/],
])("names no line that is right, for %s", async (_, changes, expected) => {
  expect(await firstStep(changes)).toMatch(expected);
});

it("says which lines the advice of an annotation on another line is for", async () => {
  const [annotation] = buildAnnotations(await reviewChange(PROJECT, { "locales/en.json": { hello: EN.hello } }));
  expect(annotation).toMatchObject({
    path: "locales/en.json",
    message: expect.stringContaining("In `locales/de.json:2`: Remove"),
  });
});

it("gives the reason for a falling score, and says that there is nothing to do only beside one that holds", async () => {
  const later = { ...PROJECT, ".i18n-doctor.yml": "translations: later" };
  expect(await firstStep({ "locales/en.json": { ...EN, new: "New" } }, later)).toBe(
    "**The check passes.** The score is lower until the new keys are translated.",
  );
  expect(await firstStep({ "locales/de.json": { ...DE, bye: "Ade" } })).toBe("**The check passes.** Nothing to do.");
});

it("does not fold away that the config is under a wrong name", async () => {
  const review = await reviewChange(
    { ...PROJECT, "i18n-doctor.yml": "" },
    { "locales/de.json": { ...DE, bye: "Ade" } },
  );
  expect(renderComment(review, links).split("<details>")[0]).toContain("`i18n-doctor.yml` is not read");
});
