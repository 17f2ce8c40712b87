import { expect, test } from "vitest";
import { poEntry, poFile } from "../support/catalogs.js";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";

/** Four messages in a style, in which `x` stands for the name. */
function messages(style, word, names = ["user", "file", "page", "user"]) {
  return Object.fromEntries(names.map((name, index) => [`m${index}`, `${word} ${style.replace("x", name)} ${word}`]));
}

const project = (style, names?) => ({
  "locales/en.json": messages(style, "English", names),
  "locales/de.json": messages(style, "Deutsch", names),
  "locales/fi.json": messages(style, "Suomi", names),
});

test.each([
  "__x__",
  "[[x]]",
  "#{x}",
  "$(x)",
  "$x$",
  "@x@",
  "<<x>>",
  "<%x%>",
  "~x~",
  "[x]",
  ":x",
  "$x",
  "@x",
  "%x",
  "(:x)",
])("a name that is translated in the style %s blocks", async (style) => {
  const files = project(style);
  expect((await scanFiles(files)).diagnostics).toEqual([]);
  const broken = { ...files["locales/de.json"], m1: `Deutsch ${style.replace("x", "datei")}` };
  const { introduced } = await reviewChange(files, { "locales/de.json": broken });
  expect(introduced).toMatchObject([{ rule: "placeholder-mismatch", severity: "error", key: "m1" }]);
});

test("numbered placeholders are no printf directives, whatever follows them", async () => {
  const files = project("%x", ["0", "0", "1", "0"]);
  const swedish = { m0: "%0-fil", m1: "%0s mapp", m2: "%1 dagar", m3: "Ingen" };
  const { diagnostics, notes } = await scanFiles({ ...files, "locales/sv.json": swedish });
  expect(diagnostics).toMatchObject([{ rule: "placeholder-mismatch", severity: "error", key: "m3" }]);
  expect(notes.join()).toContain("`%1` is taken for a placeholder");
});

test("a known runtime gains the style that its project mostly uses, but not a stray one", async () => {
  const files = { ...dependingOn("i18next"), ...project("__x__") };
  const lost = { "locales/de.json": { ...files["locales/de.json"], m0: "Deutsch" } };
  expect((await reviewChange(files, lost)).conclusion).toBe("failure");
  const own = Object.fromEntries([..."abcde"].map((key) => [key, "{{name}}"]));
  const mixed = Object.fromEntries(
    Object.entries({ ...files, ...lost }).map(([path, file]) => [path, { ...file, ...own }]),
  );
  expect((await scanFiles(mixed)).diagnostics).toEqual([]);
});

test.each([
  ["keys", "[x]", ["Enter", "Ctrl", "Tab", "Esc"]],
  ["prices", "$x", ["5", "10", "25", "50"]],
  ["channels", "#x", ["general", "help", "news", "dev"]],
  ["abbreviations", "(x)", ["pdf", "csv", "xml", "png"]],
  ["one mention", "@x", ["all", "all", "all", "all"]],
])("%s are prose, though translations keep them", async (_, style, names) => {
  const files = project(style, names);
  expect(
    (await reviewChange(files, { "locales/de.json": { ...files["locales/de.json"], m0: "Anders" } })).introduced,
  ).toEqual([]);
});

test("a word that every translation changes is no placeholder, in a style that is one", async () => {
  const withWord = (file, word) => ({ ...file, hint: `Hint [${word}]` });
  const [en, de, fi] = Object.values(project("[x]"));
  const files = {
    "locales/en.json": withWord(en, "optional"),
    "locales/de.json": withWord(de, "frei"),
    "locales/fi.json": withWord(fi, "vapaa"),
  };
  expect((await scanFiles(files)).diagnostics).toEqual([]);
});

test("what looks like a variable is text where no translation keeps it", async () => {
  const file = (ending) => messages(`{count} cat{{${ending}}}`, ending);
  const files = { "locales/en.json": file("s"), "locales/de.json": file("n"), "locales/fi.json": file("a") };
  const { diagnostics, notes } = await scanFiles(files);
  expect([diagnostics, notes.join()]).toEqual([[], expect.stringContaining("`{{name}}` is taken for text")]);
  const { "locales/fi.json": _, ...alone } = files;
  expect((await scanFiles(alone)).summary.errors).toBe(4);
});

test("help texts that all list the same words to type teach no placeholder", async () => {
  const help = (word) => Object.fromEntries(["a", "b", "c"].map((key) => [key, `${word} ${key}: $text $from`]));
  const files = { "locales/en.json": help("Type"), "locales/de.json": help("Tippe"), "locales/fi.json": help("Anna") };
  const { introduced } = await reviewChange(files, { "locales/de.json": { ...help("Tippe"), a: "Tippe $text" } });
  expect(introduced).toEqual([]);
});

test("a source that waives missing translations still teaches its style", async () => {
  const file = (word, name = "user") =>
    `<resources xmlns:tools="http://schemas.android.com/tools" tools:ignore="MissingTranslation">
      <string name="a">${word} {${name}}</string><string name="b">${word} {file}</string></resources>`;
  const files = { "res/values/strings.xml": file("Open"), "res/values-de/strings.xml": file("Öffne") };
  const { introduced } = await reviewChange(files, { "res/values-de/strings.xml": file("Öffne", "nutzer") });
  expect(introduced).toMatchObject([{ rule: "placeholder-mismatch", severity: "error" }]);
});

test("printf is learned beside a runtime that is only guessed", async () => {
  const templates = Object.fromEntries([..."abcd"].map((key) => [key, `${key} {{.name}}`]));
  const files = {
    "locales/en.json": { ...templates, edit: "Edit %s", move: "Move %s" },
    "locales/de.json": { ...templates, edit: "%s bearbeiten", move: "%s verschieben" },
  };
  const broken = { "locales/de.json": { ...files["locales/de.json"], edit: "Bearbeiten" } };
  expect((await reviewChange(files, broken)).conclusion).toBe("failure");
});

test.each([
  [8, "failure"],
  [7, "success"],
])("with %i messages in a second style beside a known runtime's, a translated name ends in %s", async (count, end) => {
  const texts = (prefix: string, length: number, text: string) =>
    Object.fromEntries(Array.from({ length }, (_, index) => [`${prefix}${index}`, text]));
  const file = (word: string) => ({ ...texts("own", 20, `${word} $name`), ...texts("old", count, `${word} {name}`) });
  const files = {
    "slang.yaml": "base_locale: en\n",
    "i18n/en.i18n.json": file("Hi"),
    "i18n/de.i18n.json": file("Hallo"),
  };
  const change = { "i18n/de.i18n.json": { ...file("Hallo"), old0: "Hallo {Person}" } };
  const { conclusion, introduced } = await reviewChange(files, change);
  expect(conclusion).toBe(end);
  expect(introduced[0].message).not.toContain("compile");
});

test("a style in single braces leaves the runtime's double ones whole", async () => {
  const file = (word, name) => ({
    ...Object.fromEntries([..."abcdefghij"].map((key) => [key, `${word} {{user}} {mood${key}}`])),
    m: `${word} ${name}`,
  });
  const { diagnostics, notes } = await scanFiles({
    ...dependingOn("i18next"),
    "locales/en.json": file("Hello", "{{user}}"),
    "locales/de.json": file("Hallo", "du"),
  });
  expect(notes.join()).toContain("`{name}` is taken for a placeholder");
  expect(diagnostics.map(({ faults }) => faults.map(({ name }) => name))).toEqual([["user"]]);
});

test("a number sign before a variable makes no style of it", async () => {
  const entries = [..."abcd"].map((key) => poEntry(`Task ${key} #%(ref)s`, `Aufgabe ${key} #%(ref)s`, "python-format"));
  const { notes } = await scanFiles({ "po/de.po": poFile(entries.join("\n")) });
  expect(notes.join()).not.toContain("taken for a placeholder");
});
