import { expect, test } from "vitest";
import { scanFiles } from "../support/engine.js";

const poFile = (...entries: string[][]) =>
  [["", "Content-Type: text/plain; charset=UTF-8\\n"], ...entries]
    .map(([source, german]) => `msgid "${source}"\nmsgstr "${german}"\n`)
    .join("\n");
const errorsIn = async (path: string, ...entries: string[][]) =>
  (await scanFiles({ [path]: poFile(...entries) })).summary.errors;
const paragraphs = (count: number, ending = "") =>
  Array.from({ length: count }, (_, n) => [
    `${"Pull the rope and wait. ".repeat(5)}Step ${n}${ending}`,
    `${"Zieh am Seil und warte. ".repeat(5)}Schritt ${n}${ending}`,
  ]);
const SAMPLE = ["The default is {}", "Die Vorgabe ist leer"];

test("reStructuredText shows a manual, in any folder", async () => {
  expect(await errorsIn("guide/locale/de.po", ["Set ``ropes`` to ``{}``", "Leere ``ropes``"])).toBe(0);
});

test("so do paragraphs with next to no placeholders", async () => {
  expect(await errorsIn("book/po/de.po", ...paragraphs(60), SAMPLE)).toBe(0);
});

test("long texts that are filled in are no manual", async () => {
  expect(await errorsIn("mail/po/de.po", ...paragraphs(60, " {name}"), SAMPLE)).toBe(1);
});

test("an app's labels are no manual, though their folder is named for one", async () => {
  expect(await errorsIn("apps/docs/locale/de.po", SAMPLE)).toBe(1);
});

test("what only `msgfmt` refuses is no error in a manual", async () => {
  const unended = ["Last words\\n", "Schlusswort"];
  expect(await errorsIn("book/po/de.po", ...paragraphs(60), unended)).toBe(0);
  expect(await errorsIn("app/po/de.po", unended)).toBe(1);
});
