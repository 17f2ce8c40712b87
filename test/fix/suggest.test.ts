import { expect, it } from "vitest";
import { review } from "../../src/review/review.js";
import { reviewChange } from "../support/engine.js";
import { lines } from "../support/fix.js";
import { snapshotOf } from "../support/snapshots.js";

const DE = "locales/de.json";
const SHOP = {
  "locales/en.json": { a: "Hi {{name}}", b: "{{sum}} due" },
  [DE]: { a: "Hallo {{name}}", b: "{{sum}} fällig" },
};
const BROKEN = { a: 'Hallo "{{Name}}"', b: "{{sum}} fällig" };

it("suggests the repaired line, and gives the remark the repaired text", async () => {
  const { suggestions, remarks } = await reviewChange(SHOP, { [DE]: BROKEN });
  expect(suggestions).toEqual([
    {
      filePath: DE,
      startLine: 2,
      endLine: 2,
      replacement: '  "a": "Hallo \\"{{name}}\\"",',
      message: remarks[0].message,
      fingerprint: expect.stringMatching(/^[0-9a-f]{32}$/),
    },
  ]);
  expect(remarks[0].repairedText).toBe('Hallo "{{name}}"');
});

it("keeps a fingerprint when the line moves, and not when the text changes", async () => {
  const fingerprintOf = async (german) => (await reviewChange(SHOP, { [DE]: german })).suggestions[0].fingerprint;
  expect(await fingerprintOf({ b: BROKEN.b, a: BROKEN.a })).toBe(await fingerprintOf(BROKEN));
  expect(await fingerprintOf({ ...BROKEN, a: "Servus {{Name}}" })).not.toBe(await fingerprintOf(BROKEN));
});

it("makes one suggestion of two repairs on one line", async () => {
  const { suggestions } = await reviewChange(SHOP, { [DE]: '{"a":"{{Name}}","b":"{{sum}"}' });
  expect(suggestions.map(({ replacement }) => replacement)).toEqual(['{"a":"{{name}}","b":"{{sum}}"}']);
});

it("covers only the lines of a value that change, without their carriage returns", async () => {
  const german = (name) =>
    lines("a: |", "  Eins", `  %{${name}}`, `  Zwei %{${name}}`, "  Drei").replaceAll("\n", "\r\n");
  const { suggestions } = await reviewChange(
    { "locales/en.yml": "a: Hi %{name}\n", "locales/de.yml": german("name") },
    { "locales/de.yml": german("Name") },
  );
  expect(suggestions).toMatchObject([{ startLine: 3, endLine: 4, replacement: "  %{name}\n  Zwei %{name}" }]);
});

it.each([
  ["suggestions are off", { ".i18n-doctor.yml": "suggestions: false\n" }, BROKEN],
  ["GitHub would garble the file", {}, Buffer.from(`\ufeff${JSON.stringify(BROKEN, null, 2)}`, "utf16le")],
])("gives the repaired text alone where %s", async (_, config, german) => {
  const { suggestions, remarks } = await reviewChange({ ...SHOP, ...config }, { [DE]: german });
  expect([suggestions, remarks.at(-1).repairedText]).toEqual([[], 'Hallo "{{name}}"']);
});

it("shows the repaired translation on the source line that broke it", async () => {
  const { remarks } = await reviewChange(SHOP, { "locales/en.json": { a: "Hi {{user}}", b: "{{sum}} due" } });
  expect(remarks.find(({ severity }) => severity === "error")).toMatchObject({
    filePath: "locales/en.json",
    repairedText: "Hallo {{user}}",
  });
});

it("suggests nothing for old debt", async () => {
  const { suggestions } = await reviewChange({ ...SHOP, [DE]: BROKEN }, { [DE]: { ...BROKEN, b: "{{Summe}}" } });
  expect(suggestions.map(({ startLine }) => startLine)).toEqual([3]);
});

async function readsOf(files, changes) {
  const head = snapshotOf({ ...files, ...changes });
  const calls = [];
  const counting = { list: head.list, read: (refs) => calls.push(refs.map(({ path }) => path)) && head.read(refs) };
  return { calls, result: await review({ base: snapshotOf(files), head: counting }) };
}

it("reads no file again where nothing can be repaired", async () => {
  expect((await readsOf(SHOP, { [DE]: { ...BROKEN, a: "Hallo" } })).calls).toEqual([[DE]]);
});

it("reads once, and a bounded number of files, for a huge change", async () => {
  const files = (locale, text) =>
    Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`locales/${locale}/ns${n}.json`, { a: `${text} ${n}` }]));
  const { calls, result } = await readsOf(
    { ...files("en", "{{name}}"), ...files("de", "Du {{name}}") },
    files("de", "{{Name}}"),
  );
  expect(calls.map(({ length }) => length)).toEqual([60, 20]);
  expect(result.suggestions).toHaveLength(20);
});

it("suggests no other name for a variable that the call passes", async () => {
  const code = { "src/a.js": 'import i18next from "i18next"; i18next.t("a"); i18next.t("b", { sum, gross });' };
  const change = { [DE]: { ...SHOP[DE], b: "{{gross}} fällig" } };
  expect((await reviewChange(SHOP, change)).suggestions).toHaveLength(1);
  expect((await reviewChange({ ...SHOP, ...code }, change)).suggestions).toEqual([]);
});
