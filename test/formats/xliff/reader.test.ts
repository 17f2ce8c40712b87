import { expect, test } from "vitest";
import { entriesIn } from "../../support/documents.js";
import { scanFiles } from "../../support/engine.js";
import { ANGULAR, SYMFONY, transUnit, xliff2File, xliffFile } from "../../support/format-samples.js";
import { catalogsIn, findingsIn, INVALID, MISMATCH } from "../../support/platforms.js";

const x = (id: string) => `<x id="${id}"/>`;
const NAME = x("INTERPOLATION");
const bold = (text: string) => x("START_BOLD_TEXT") + text + x("CLOSE_BOLD_TEXT");
const plural = (one: string, other: string, keyword = "other") =>
  `{VAR_PLURAL, plural, =1 {${one}} ${keyword} {${other}}}`;
const angular = (source: string, target?: string, state?: string) => ({
  "src/locale/messages.xlf": xliffFile(ANGULAR, transUnit("m", source)),
  "src/locale/messages.fr.xlf": xliffFile(ANGULAR, transUnit("m", source, target, state)),
});
const symfony = (name: string, ...units: string[]) => ({ [`translations/${name}.xlf`]: xliffFile(SYMFONY, ...units) });

test("reads groups, inline elements and segments, and no alternative translations", async () => {
  const unit =
    '<trans-unit id="a"><source>S</source><target><g id="1">A</g> <ph id="2">%s</ph> <mrk mtype="x">B</mrk></target><alt-trans><target>C</target></alt-trans></trans-unit>';
  expect(await entriesIn("de.xlf", xliffFile("", `<group>${unit}</group>`))).toEqual(["a=<1>A</1> {2} B@4:53"]);
  const segment = (text) => `<segment><source>S</source><target>${text}</target></segment>`;
  const segmented = `<xliff version="2.0"><file id="f"><unit id="u" name="n">\n${segment('<pc id="b">A</pc>')}${segment('<ph id="1"/>')}</unit></file></xliff>`;
  expect(await entriesIn("de.xlf", segmented)).toEqual(["n=<pc-b>A</pc-b>{1}@2:36"]);
});

test.each([
  [`Hi ${bold(NAME)}`, `${bold(`l'${NAME}`)} salut`, []],
  ["Use {braces} &lt;here>", "Des {accolades} &lt;ici>", []],
  [plural("one", `${NAME} cats`), plural("l'un", `l'${NAME} chats`), ["info plural-forms m"]],
  ["{VAR_SELECT, select, a {A} b {B}}", "{VAR_SELECT, select, a {Un} b {Deux}}", []],
  [`Hi ${NAME}`, "Salut {{ name }}", MISMATCH],
  [`From ${x("START_DATE")} to ${x("CLOSE_TIME")}`, `Jusqu'à ${x("CLOSE_TIME")}`, MISMATCH],
  [`Hi ${NAME}`, `Salut ${x("PH")}`, MISMATCH],
  [
    `{VAR_PLURAL, plural, other {{INTERPOLATION} cats}}`,
    "{VAR_PLURAL, plural, one {{INTERPOLATION}} other {# chats}}",
    MISMATCH,
  ],
  [plural("one", NAME), plural("un", NAME, "autre"), INVALID],
  [bold("Hi"), `${x("START_BOLD_TEXT")}Salut`, ["error markup-mismatch m"]],
  [bold("Hi"), "Salut", ["warning markup-mismatch m"]],
])("in Angular, %s translated as %s", async (source, target, findings) => {
  expect(await findingsIn(angular(source, target))).toEqual(findings);
});

test("a draft or a unit with no target is untranslated, and a draft is still checked", async () => {
  const untranslated = ["warning untranslated m"];
  expect(await findingsIn(angular("Hi"))).toEqual(untranslated);
  expect(await findingsIn(angular("Hi", "Hi", "new"))).toEqual(untranslated);
  expect(await findingsIn(angular(`Hi ${NAME}`, "Salut", "needs-review-translation"))).toEqual([
    ...MISMATCH,
    ...untranslated,
  ]);
  expect(await findingsIn(angular("Hi", "Salut", "final"))).toEqual([]);
});

test("a unit that is not to be translated is not missing", async () => {
  const units = [transUnit("a", "A"), `<group translate="no">${transUnit("b", "B")}</group>`];
  const files = { "l/messages.xlf": xliffFile(ANGULAR, ...units), "l/messages.fr.xlf": xliffFile(ANGULAR) };
  expect(await findingsIn(files)).toEqual(["warning missing-translations a"]);
});

test("XLIFF 2.0 codes go by their names, not their numbers", async () => {
  const ph = (id, name) => `<ph id="${id}" equiv="${name}"/>`;
  const source = `${ph(0, "PH")} of ${ph(1, "PH_1")}`;
  const files = (target) => ({ "locale/messages.de.xlf": xliff2File(["m", source, target]) });
  expect(await findingsIn(files(`${ph(0, "PH_1")}: ${ph(1, "PH")}`))).toEqual([]);
  expect(await findingsIn(files(`${ph(0, "PH")}: ${ph(1, "PH")}`))).toEqual(MISMATCH);
});

test("the template names the source locale, so that English can be a translation", async () => {
  const attributes = 'source-language="de" original="ng2.template"';
  const files = {
    "l/messages.xlf": xliffFile(attributes, transUnit("m", "Hallo")),
    "l/messages.en.xlf": xliffFile(attributes, transUnit("m", "Hallo", "Hi")),
  };
  expect(await catalogsIn(files)).toEqual(["l/{namespace}.{locale}.xlf de: en"]);
});

test("Symfony pairs units by their source, whatever their ids, and English gives the text", async () => {
  const english = symfony(
    "messages.en",
    transUnit("1", "m", "Hi %name%"),
    transUnit("2", "Good bye", "Good bye"),
    transUnit("3", "See you", "See you"),
  );
  const german = (text) =>
    symfony(
      "messages.de",
      transUnit("7", "See you", "Bis dann"),
      transUnit("8", "Good bye", "Tschüss"),
      transUnit("9", "m", text),
    );
  expect(await findingsIn({ ...english, ...german("Hallo %name%") })).toEqual([]);
  expect(await findingsIn({ ...english, ...german("Hallo %Name%") })).toEqual(MISMATCH);
});

test("with no English file, a source that is a mere key is not compared with", async () => {
  const units = [transUnit("1", "user.hello", "Hallo %name%"), transUnit("2", "Bye %name%", "Tschüss")];
  expect(await findingsIn(symfony("messages.de", ...units))).toEqual(["error placeholder-mismatch Bye %name%"]);
});

test("TYPO3 puts the locale before the name of its template", async () => {
  const file = (target?: string) => xliffFile('original="EXT:shop"', transUnit("m", "Hi %s", target));
  const files = { "Language/locallang_be.xlf": file(), "Language/de.locallang_be.xlf": file("Hallo") };
  expect(await catalogsIn(files)).toEqual(["Language/{locale}.{namespace}.xlf en: de"]);
  expect(await findingsIn(files)).toEqual(MISMATCH);
});

test("an export from Xcode has Apple's syntax", async () => {
  const header = '<header><tool tool-id="com.apple.dt.xcode"/></header><body>';
  const units = [transUnit("m", "%@ has %d", "%d hat %@"), transUnit("/n:dict/one:dict/:string", "%d cat", "Eine")];
  expect(await findingsIn({ "l10n/de.xliff": xliffFile('original="a"', ...units).replace("<body>", header) })).toEqual(
    MISMATCH,
  );
});

test.each(["messages.xlf", "src/messages.xlf"])("finds the template that Angular extracted to %s", async (path) => {
  const files = {
    [path]: xliffFile(ANGULAR, transUnit("m", "Hi"), transUnit("n", "Bye")),
    "src/locale/messages.fr.xlf": xliffFile(ANGULAR, transUnit("m", "Hi", "Salut")),
  };
  expect(await findingsIn(files)).toEqual(["warning missing-translations n"]);
});

test.each([
  ["inline elements", (word) => `${bold(word)} ${bold(word)}`, false],
  ["variables of the project's own", (word) => `${word} {user} {file}`, true],
])("in Angular, %s make no variable of a branch with one word", async (_, text, isLearned) => {
  const file = (word?, branches?) =>
    xliffFile(
      ANGULAR,
      ...[..."abcdefghij"].map((id) => transUnit(id, text("Text"), word && text(word))),
      transUnit("m", plural("cat", "cats"), branches),
    );
  const { diagnostics, notes } = await scanFiles({
    "src/locale/messages.xlf": file(),
    "src/locale/messages.de.xlf": file("Wort", plural("Katze", "Katzen")),
  });
  expect(diagnostics).toEqual([]);
  expect(notes.join().includes("`{name}` is taken for a placeholder")).toBe(isLearned);
});
