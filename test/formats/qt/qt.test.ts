import { expect, test } from "vitest";
import { readFile } from "../../support/documents.js";
import { reviewChange, scanFiles } from "../../support/engine.js";
import { fixFiles } from "../../support/fix.js";
import { qtFile, qtMessage } from "../../support/format-samples.js";
import { findingsIn } from "../../support/platforms.js";

const OPEN = qtFile(qtMessage("Open", "Öffnen"));

test("reads contexts, ids, states and variants", async () => {
  const { entries, duplicates } = await readFile(
    "a.ts",
    qtFile(
      qtMessage("Open", "Öffnen", "unfinished"),
      "<message><source>Open</source><comment>state</comment><translation>Offen</translation></message>",
      '<message id="quit"><source>Quit</source><translation>a<byte value="x9"/>b</translation></message>',
      qtMessage("Wide", "<lengthvariant>Lang</lengthvariant><lengthvariant>L</lengthvariant>"),
      qtMessage("Gone", "Weg", "vanished"),
      qtMessage("Open", "Alt", "obsolete"),
    ),
  );
  expect(duplicates).toEqual([]);
  expect(entries.map(({ key, context, text, state }) => [key, context, text, state])).toEqual([
    ["Open", "Main", "Öffnen", "unreviewed"],
    ["Open", "Main, state", "Offen", undefined],
    ["quit", undefined, "a\tb", undefined],
    ["Wide", "Main", "Lang", undefined],
  ]);
});

test.each([[{}], [{ ".i18n-doctor.yml": { catalogs: [{ pattern: "*/i18n/{locale}.ts" }] } }]])(
  "the contents tell Qt's files from modules, with the config %j",
  async (config) => {
    const { catalogs } = await scanFiles({
      ...config,
      "desktop/i18n/de.ts": OPEN,
      "web/i18n/en.ts": 'export default { open: "Open it" };',
      "web/i18n/de.ts": 'export default { open: "Mach auf" };',
      "web/order_id.ts": "export const id = 1;",
      "web/order_no.ts": "export const no = 1;",
    });
    expect(catalogs.map(({ pattern, format }) => `${pattern} ${format}`)).toEqual([
      "desktop/i18n/{locale}.ts qt",
      "web/i18n/{locale}.ts module",
    ]);
  },
);

test("a change cannot take a catalog away by breaking the start of a file", async () => {
  const files = { "src/app_de.ts": OPEN, "src/app_fr.ts": OPEN };
  const { remarks } = await reviewChange(files, { "src/app_de.ts": "oops <" });
  expect(remarks).toMatchObject([{ filePath: "src/app_de.ts", rule: "invalid-file" }]);
});

test("an English file of plurals alone makes no other key extra", async () => {
  const found = await findingsIn({
    "i18n/app_en.ts": qtFile(qtMessage("%n cat(s)", ["One cat", "Cats"])),
    "i18n/app_de.ts": qtFile(qtMessage("%n cat(s)", ["Eine Katze", "%n Katzen"]), qtMessage("Open", "Öffnen")),
  });
  expect(found).toEqual(["error placeholder-mismatch %n cat(s)"]);
});

test("fix restores a mangled marker", async () => {
  const german = (text: string) => qtFile(qtMessage("Copy %1 to %2", text));
  const { texts } = await fixFiles({ "i18n/app_de.ts": german("&amp;Kopiere % 1 nach 2%") });
  expect(texts).toEqual({ "i18n/app_de.ts": german("&amp;Kopiere %1 nach %2") });
});

test("files that are named for a locale with a region are found among other code", async () => {
  const { catalogs } = await scanFiles({ "app/ts/de_DE.ts": OPEN, "app/ts/fr_FR.ts": OPEN });
  expect(catalogs).toMatchObject([{ pattern: "app/ts/{locale}.ts", format: "qt" }]);
});
