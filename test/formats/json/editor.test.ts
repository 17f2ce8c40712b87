import { describe, expect, it } from "vitest";
import { fixFiles, fixGerman, lines } from "../../support/fix.js";

const PRUNE = { prunes: true };
const ADD = { addsMissing: true };

describe("a repair", () => {
  it("keeps the escapes around it", async () => {
    const german = (name) => String.raw`{"a":"\u00dc\/ \"{{${name}}}\"\n\ud83d\ude00"}`;
    expect(await fixGerman("json", { a: "{{name}}" }, german("Gr\\u00f6sse"))).toBe(german("name"));
  });

  it("is escaped for the value's own quotation marks", async () => {
    const source = { a: "{n, number}: the {thing}" };
    expect(await fixGerman("json5", source, String.raw`{a: '{n, number}: l\'{thing}'}`)).toBe(
      String.raw`{a: '{n, number}: l\'\'{thing}'}`,
    );
  });
});

describe("pruning", () => {
  it.each([
    ['{\n  "a": "A",\n  "x": "X"\n}\n', '{\n  "a": "A"\n}\n'],
    ['{\n  "x": "X",\n  "a": "A"\n}', '{\n  "a": "A"\n}'],
    ['{\n  "a": "A",\n  "x": "X",\n}\n', '{\n  "a": "A",\n}\n'],
    ['{ "x": "X", "a": "A", "y": "Y", "z": "Z" }', '{ "a": "A" }'],
    ['{"a":"A","x":{"y":["Y"],"z":"Z"}}', '{"a":"A"}'],
    ['{\n  "x": "1",\n  "a": "A",\n  "x": "2"\n}', '{\n  "a": "A"\n}'],
    ['{\n  "a": "A", // one, two\n  // old\n  "x": "X" // gone\n}', '{\n  "a": "A" // one, two\n  // old\n}'],
    ['{\n  "a": "A",\n  "g": {\n    // note\n    "x": "X"\n  }\n}', '{\n  "a": "A",\n  "g": {\n    // note\n  }\n}'],
  ])("%j", async (before, after) => {
    expect(await fixGerman("jsonc", { a: "A" }, before, PRUNE)).toBe(after);
  });

  it("removes a message with its notes", async () => {
    const message = (text) => ({ defaultMessage: text, description: "Note" });
    const pruned = await fixGerman("json", { a: message("A") }, { a: message("A"), x: message("X") }, PRUNE);
    expect(JSON.parse(pruned)).toEqual({ a: message("A") });
  });
});

describe("adding", () => {
  const SOURCE = { a: "A", b: "B", g: { c: "C" } };

  it.each([
    ['{\n\t"b": "B"\n}\n', '{\n\t"a": "A",\n\t"b": "B",\n\t"g": {\n\t\t"c": "C"\n\t}\n}\n'],
    ['{"b":"B"}', '{"a":"A","b":"B","g":{"c":"C"}}'],
    ["{}", '{\n  "a": "A",\n  "b": "B",\n  "g": {\n    "c": "C"\n  }\n}'],
    ["", '{\n  "a": "A",\n  "b": "B",\n  "g": {\n    "c": "C"\n  }\n}\n'],
    [
      '{\n  "$schema": "s",\n  "g": "",\n  "b": "B"\n}',
      '{\n  "$schema": "s",\n  "a": "A",\n  "g": {\n    "c": "C"\n  },\n  "b": "B"\n}',
    ],
    ['{\n  "g": {},\n  "a": "A" // note\n}', '{\n  "g": {\n    "c": "C"\n  },\n  "a": "A", // note\n  "b": "B"\n}'],
  ])("%j", async (before, after) => {
    expect(await fixGerman("jsonc", SOURCE, before, ADD)).toBe(after);
  });

  it("follows the habits of a JSON5 file", async () => {
    expect(await fixGerman("json5", { a: "A", "b-c": "B", d: "D" }, lines("{", "  a: 'A',", "}"), ADD)).toBe(
      lines("{", "  a: 'A',", "  'b-c': 'B',", "  d: 'D',", "}"),
    );
  });

  it.each([
    ["flat stays flat", { g: { a: "A", b: "B" } }, { "g.a": "A" }, { "g.a": "A", "g.b": "B" }],
    ["nested stays nested", { "g.a": "A", "h.b": "B" }, { g: { a: "A" } }, { g: { a: "A" }, h: { b: "B" } }],
    ["a dot in a name stays", { a: "A", g: { "b.c": "B" } }, { a: "A" }, { a: "A", g: { "b.c": "B" } }],
    [
      "a new list is made, and one that exists keeps its length",
      { l: ["A", "B"], m: [{ t: "T" }] },
      { l: ["A"] },
      { l: ["A"], m: [{ t: "T" }] },
    ],
    [
      "descriptors",
      { a: { defaultMessage: "A" }, b: { defaultMessage: "B" } },
      { a: { defaultMessage: "A" } },
      { a: { defaultMessage: "A" }, b: { defaultMessage: "B" } },
    ],
    [
      "plain beside descriptors",
      { a: { defaultMessage: "A" }, b: { defaultMessage: "B" } },
      { a: "A" },
      { a: "A", b: "B" },
    ],
  ])("%s", async (_, source, german, expected) => {
    expect(JSON.parse(await fixGerman("json", source, german, ADD))).toEqual(expected);
  });
});

it.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
])("keeps %s and CRLF", async (_, encode) => {
  const file = (content) => encode(JSON.stringify(content, null, 4).replaceAll("\n", "\r\n"));
  const { bytes } = await fixFiles(
    { "locales/en.json": { a: "{{name}}", b: "B" }, "locales/de.json": file({ x: "X", a: "Grüß {{Name}}" }) },
    { ...PRUNE, ...ADD },
  );
  expect(bytes["locales/de.json"]).toEqual(file({ a: "Grüß {{name}}", b: "B" }));
});
