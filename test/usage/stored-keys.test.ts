import { expect, test } from "vitest";
import { keysIntroduced, keysOf, manifest, messages } from "../support/code.js";
import { scanFiles } from "../support/engine.js";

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
  ["a constructor", (key) => `faults.push(new Fault("${key}"))`],
  ["a result", (key) => `pick(() => { return "${key}"; })`],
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

test("a name that says it holds a key needs no other keys, if the key's group exists", async () => {
  const code = 'show({ titleKey: "wind.gale", hintKey: "chart.png", sortKey: "wind.speed" })';
  expect(await keysOf({ ...project(inTable, []), "src/b.js": code })).toEqual(["undefined? wind.gale"]);
});

test("a review reports a removed key that is the only one under its name, but not a route of that name", async () => {
  const routes = ["wind.south", "wind.index", "wind.edit"].map((name) => `route("${name}");`).join("\n");
  const files = { ...project(inTable, [], []), "src/b.js": `${inTable("wind.north")};\n${routes}` };
  expect(await keysIntroduced(files, { "locales/en.json": messages(...KEYS.slice(2)) })).toEqual([
    "undefined? wind.north",
  ]);
});

test.each([
  ['warn("wind.gale", { knots })', ["warning force"]],
  ['rows.push({ key: "wind.gale", params: { knots } })', ["warning force"]],
  ['rows.push(["wind.gale", { knots }])', ["warning force"]],
  ['warn("wind.gale", { force })', []],
  ['warn("wind.gale", { knots, ...more })', []],
  ['warn("wind.gale", { params })', []],
  ['warn("wind.gale", { delay }, values)', []],
  ['go({ name: "wind.gale", params: { id } });\ngo({ name: "wind.index" })', []],
])("the values that are handed on with a key in %s", async (code, expected) => {
  const files = {
    ...project(inTable, [], []),
    "locales/en.json": { wind: { gale: "Force {{force}}" } },
    "src/b.js": code,
  };
  const lacking = (await scanFiles(files)).diagnostics.filter(({ rule }) => rule === "missing-values");
  expect(lacking.map(({ severity, faults }) => `${severity} ${faults.map(({ name }) => name)}`)).toEqual(expected);
});

test("Ruby's own helper gets keys, but a migration's and those of Rails are not asked for", async () => {
  const calls = [...KEYS, "wind.gale"].map((key) => `say(:"${key}")`).join("\n");
  const files = {
    Gemfile: 'gem "rails"\n',
    "config/locales/en.yml": `en:\n  date:\n    soon: Soon\n  wind:\n${KEYS.map((key) => `    ${key.slice(5)}: Words\n`).join("")}`,
    "app/models/pier.rb": `${calls}\nt("wind.calm")\nshow(label_key: "date.day_names")`,
    "db/migrate/1_add.rb": 'say("wind.old")',
  };
  expect(await keysOf(files)).toEqual(["undefined? wind.gale"]);
});

test("a PHP array holds keys", async () => {
  const rows = [...KEYS, "wind.gale"].map((key) => `['caption' => '${key}'],`).join("\n");
  const files = {
    "composer.json": { require: { "laravel/framework": "^12.0" } },
    "lang/en/wind.php": `<?php return [${KEYS.map((key) => `'${key.slice(5)}' => 'Words',`).join("")}];`,
    "app/Menu.php": `<?php __('wind.calm');\nreturn [${rows}];`,
  };
  expect(await keysOf(files)).toEqual(["undefined? wind.gale"]);
});

test("a string that shares two steps with a key is one, unless its name gets other strings that are none", async () => {
  const files = (code: string) => ({
    ...project(inTable, []),
    "locales/en.json": messages(...KEYS, "sea.tide.high"),
    "src/b.js": `ask({ text: "sea.tide.high" });\n${code}`,
  });
  expect(await keysOf(files('ask({ text: "sea.tide.low" })'))).toEqual(["undefined? sea.tide.low"]);
  expect(await keysOf(files('go("sea.tide.low");\ngo("sea.tide.index")'))).toEqual([]);
});
