import { expect, test } from "vitest";
import { reviewChange } from "../support/engine.js";

const FILES = { "locales/en.json": { open: "Open" }, "locales/fr.json": { open: "Ouvrir" } };
const NEW_KEY = { "locales/en.json": { open: "Open", close: "Close" } };

test.each([
  ["README.md", "[Translate](https://crowdin.com/project/ferry)", "success"],
  ["CONTRIBUTING.md", "Join us at https://ferry.oneskyapp.com.", "success"],
  [".github/CONTRIBUTING.md", "https://hosted.weblate.org/engage/ferry/", "success"],
  ["README.rst", "https://translate.ferry.org/projects/app/", "success"],
  ["README.md", "https://explore.transifex.com/ferry/app/", "success"],
  ["README.md", "Exports to [Crowdin](https://crowdin.com) and https://www.transifex.com/.", "failure"],
  ["README.md", "See https://docs.weblate.org/en/latest/", "failure"],
  ["libs/rope/README.md", "https://crowdin.com/project/rope", "failure"],
])("where %s says %s, a new key that a complete locale lacks is a %s", async (path, text, conclusion) => {
  expect((await reviewChange({ ...FILES, [path]: text }, NEW_KEY)).conclusion).toBe(conclusion);
});

test("a change cannot excuse itself with a link to a platform", async () => {
  const changes = { ...NEW_KEY, "README.md": "https://crowdin.com/project/ferry" };
  expect((await reviewChange(FILES, changes)).conclusion).toBe("failure");
});
