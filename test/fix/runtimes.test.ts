import { expect, test } from "vitest";
import { dependingOn } from "../support/engine.js";
import { EVERY_EDIT, fixFiles } from "../support/fix.js";

async function fixGerman(project, source, german) {
  const { texts, left } = await fixFiles({ ...project, "i18n/en.json": source, "i18n/de.json": german }, EVERY_EDIT);
  return { german: JSON.parse(texts["i18n/de.json"] ?? JSON.stringify(german)), left };
}

test("Paraglide's variants are repaired and removed, but never added as one text", async () => {
  const settings = { "plugin.inlang.messageFormat": { pathPattern: "./i18n/{locale}.json" } };
  const variants = (one) => [
    { declarations: ["local n = count: plural"], match: { "n=one": one, "n=other": "{who}!" } },
  ];
  const source = { a: variants("{who}"), b: variants("{who}") };
  expect(
    await fixGerman({ "project.inlang/settings.json": settings }, source, { a: variants("{wer}"), old: variants("x") }),
  ).toEqual({
    german: { a: variants("{who}") },
    left: ["b: pluralForms"],
  });
});

test("slang's keys keep their modifiers", async () => {
  const source = {
    a: "Hi $name",
    "r(rich)": "Tap",
    "g(map)": { k: "K", l: "L" },
    "p(param=d)": { one: "a day", other: "$d days" },
  };
  const german = { a: "Hallo $nme", "g(map)": { k: "Ka" }, "old(rich)": "Alt" };
  expect(await fixGerman({ "slang.yaml": "input_file_pattern: .json\n" }, source, german)).toEqual({
    german: { ...source, a: "Hallo $name", "g(map)": { k: "Ka", l: "L" } },
    left: [],
  });
});

test("a key that only a Transloco translation has and refers to stays", async () => {
  const german = { a: "Hallo {{name}}", b: "{{own.word}}", own: { word: "Wort" } };
  const fixed = await fixGerman(dependingOn("@jsverse/transloco"), { a: "Hi {{name}}", b: "Word" }, german);
  expect(fixed.german).toEqual(german);
});

test("a key that Rails finds in another folder is neither added nor removed", async () => {
  const files = {
    Gemfile: 'gem "rails"\n',
    "config/locales/a/en.yml": "en:\n  a: A\n  hi: Hi\n",
    "config/locales/a/de.yml": "de:\n  a: Ä\n",
    "config/locales/b/en.yml": "en:\n  b: B\n",
    "config/locales/b/de.yml": "de:\n  b: Be\n  hi: Hallo\n",
  };
  expect(await fixFiles(files, EVERY_EDIT)).toEqual({ bytes: {}, texts: {}, left: [] });
});
