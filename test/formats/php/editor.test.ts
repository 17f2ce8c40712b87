import { expect, test } from "vitest";
import { fixFiles, lines } from "../../support/fix.js";

const [SOURCE, GERMAN] = ["lang/en/shop.php", "lang/de/shop.php"];
const file = (...items: string[]) => lines("<?php", "", "return [", ...items.map((item) => `    ${item}`), "];");
const project = (source, german) => ({ artisan: "", [SOURCE]: source, [GERMAN]: german });
const TITLE = "'title' => 'The shop',";

test("repairs a translated name and keeps the escapes", async () => {
  const files = project(file("'a' => 'Hello :name',"), file("'a' => 'Geht\\'s, :nome?',"));
  expect((await fixFiles(files)).texts[GERMAN]).toBe(file("'a' => 'Geht\\'s, :name?',"));
});

test("prunes a key", async () => {
  const files = project(file(TITLE), file("'old' => 'Alt',", "'title' => 'Laden', // Kurz"));
  expect((await fixFiles(files, { prunes: true })).texts[GERMAN]).toBe(file("'title' => 'Laden', // Kurz"));
});

test("moves a translation into the group to which its key went", async () => {
  const german = file("'title' => 'Laden',", "'pay' => 'Zahlen',");
  const base = project(file(TITLE, "'pay' => 'Pay now',"), german);
  const files = project(file(TITLE, "'cart' => ['pay' => 'Pay now'],"), german);
  expect((await fixFiles(files, { base })).texts[GERMAN]).toBe(
    file("'title' => 'Laden',", "'cart' => [", "    'pay' => 'Zahlen'", "],"),
  );
});

test.each([
  ["Hi :name", "Hallo : name", "Hallo :name"],
  ["Hi :name at :time", "Hallo :Name um :Zeit", "Hallo :Name um :time"],
  ["Hi :name at :time", "Hallo :wer um :wann", undefined],
  ["Hi :name", "Hallo: Welt", undefined],
])("%s as %s becomes %s", async (source, german, repaired) => {
  const { texts } = await fixFiles(project(file(`'a' => '${source}',`), file(`'a' => '${german}',`)));
  expect(texts[GERMAN]).toBe(repaired && file(`'a' => '${repaired}',`));
});
