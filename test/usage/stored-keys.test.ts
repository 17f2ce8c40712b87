import { expect, test } from "vitest";
import { keysIntroduced, keysOf, manifest, messages } from "../support/code.js";

const KEYS = ["north", "south", "east", "west", "calm"].map((name) => `wind.${name}`);
const project = (write: (key: string) => string, more: string[], keys = KEYS) => ({
  "package.json": manifest("i18next"),
  "locales/en.json": messages(...KEYS),
  "src/a.jsx": `import { t } from "i18next"; t(chosen);\n${[...keys, ...more].map(write).join(";\n")}`,
});
const inTable = (key: string) => `rows.push({ caption: "${key}" })`;

test.each([
  ["a property", inTable],
  ["an attribute", (key) => `<Row caption={isWide ? "${key}" : none} />`],
  ["a call", (key) => `this.notices.warn("${key}")`],
  ["an assignment", (key) => `this.fault = "${key}"`],
])("an absent key is a warning where %s of that name gets keys", async (_, write) => {
  expect(await keysOf(project(write, ["wind.gale"]))).toEqual(["undefined? wind.gale"]);
});

test.each([
  ["starts as no key does", project(inTable, ["chart.png"])],
  ["is among too many that are no keys", project(inTable, ["wind.speed", "wind.angle"])],
  ["has a holder of its own", { ...project(inTable, []), "src/b.js": 'sort({ field: "wind.speed" })' }],
  ["is silenced", { ...project(inTable, []), "src/b.js": `${inTable("wind.gale")} // i18n-ignore` }],
  ["is in a test", { ...project(inTable, []), "src/b.test.js": inTable("wind.gale") }],
  ["names a group", { ...project(inTable, ["wind.gale"]), "locales/en.json": messages(...KEYS, "wind.gale.title") }],
])("nothing is said of a string that %s", async (_, files) => expect(await keysOf(files)).toEqual([]));

test("a key that is looked up on the spot is reported once", async () => {
  expect(await keysOf(project((key) => `t("${key}")`, ["wind.gale"]))).toEqual(["undefined wind.gale"]);
});

test("a review reports stored keys however many are removed", async () => {
  const changes = { "locales/en.json": messages(...KEYS.slice(2)) };
  expect(await keysIntroduced(project(inTable, []), changes)).toEqual([
    "undefined? wind.north",
    "undefined? wind.south",
  ]);
});
