import { expect, test } from "vitest";
import { findingsIn } from "../support/catalogs.js";
import { brief, reviewChange, scanFiles } from "../support/engine.js";

const RAILS = {
  Gemfile: 'gem "rails"\n',
  "config/locales/models/en.yml": 'en:\n  a: A\n  hi: "Hi %{name}"\n',
  "config/locales/models/de.yml": "de:\n  a: Ä\n",
  "config/locales/views/en.yml": "en:\n  b: B\n",
  "config/locales/views/de.yml": 'de:\n  b: Be\n  hi: "Hallo %{name}"\n',
};
const VIEWS = "config/locales/views/de.yml";

test("a key that is filed in another folder is neither missing nor extra, and counts as translated", async () => {
  const { diagnostics, catalogs } = await scanFiles(RAILS);
  expect(diagnostics).toEqual([]);
  expect(catalogs.map(({ locales }) => locales[0].coverage)).toEqual([100, 100]);
});

test("a change to either folder is blamed for what it does to such a key", async () => {
  const introducedBy = async (changes) => brief((await reviewChange(RAILS, changes)).introduced);
  expect(await introducedBy({ [VIEWS]: "de:\n  b: Be\n  hi: Hallo\n" })).toEqual([
    `error placeholder-mismatch ${VIEWS}:3:7`,
  ]);
  expect(await introducedBy({ [VIEWS]: "de:\n  b: Be\n" })).toEqual([expect.stringContaining("missing-translations")]);
  const renamed = { "config/locales/models/en.yml": 'en:\n  a: A\n  hi: "Hi %{user}"\n' };
  expect(await introducedBy(renamed)).toEqual([`error placeholder-mismatch ${VIEWS}:3:7`]);
});

test("two apps do not merge", async () => {
  const found = await findingsIn({
    ...RAILS,
    "config/locales/models/config/application.rb": "",
    "config/locales/views/config/application.rb": "",
  });
  expect(found.map((it) => it.split(" ")[1])).toEqual(["missing-translations", "extra-keys"]);
});

test("Symfony merges its folders domain by domain", async () => {
  const project = (domain) => ({
    "composer.json": { require: { "symfony/translation": "^7" } },
    "a/translations/messages.en.yaml": "a: A\nb: B\n",
    "a/translations/messages.de.yaml": "a: Ä\n",
    [`b/translations/${domain}.en.yaml`]: "c: C\n",
    [`b/translations/${domain}.de.yaml`]: "c: Ce\nb: Be\n",
  });
  expect(await findingsIn(project("messages"))).toEqual([]);
  expect(await findingsIn(project("admin"))).toHaveLength(2);
});

const resources = (names, attributes = "") =>
  `<resources ${attributes}>${[...names].map((name) => `<string name="${name}">Text ${name}</string>`).join("")}</resources>`;

test("the source sets of an Android module merge", async () => {
  const files = {
    "main/res/values": "abc",
    "main/res/values-de": "abd",
    "free/res/values": "d",
    "paid/res/values-de": "cz",
    "beta/res/values": "ae",
    "beta/res/values-de": "e",
  };
  const tree = Object.entries(files).map(([folder, names]) => [`app/src/${folder}/strings.xml`, resources(names)]);
  expect(await findingsIn(Object.fromEntries(tree))).toEqual([]);
});

test("`tools:ignore` on a file hides its gaps from the findings, but not from coverage", async () => {
  const { diagnostics, catalogs } = await scanFiles({
    "res/values/strings.xml": resources("abcd", 'xmlns:tools="t" tools:ignore="MissingTranslation"'),
    "res/values-de/strings.xml": resources("a"),
  });
  expect(diagnostics).toEqual([]);
  expect(catalogs[0].locales[0].coverage).toBe(25);
});
