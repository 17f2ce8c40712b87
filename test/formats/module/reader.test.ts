import { expect, test } from "vitest";
import { scan } from "../../../src/scan/scan.js";
import { readFile } from "../../support/documents.js";
import { scanFiles } from "../../support/engine.js";
import { catalogsIn, findingsIn } from "../../support/platforms.js";
import { snapshotOf } from "../../support/snapshots.js";

async function contentsOf(text: string, name = "de.ts") {
  const { entries, unread = [], duplicates } = await readFile(name, text);
  return [
    ...entries.map(({ key, text }) => `${key}=${text}`),
    ...unread.map(({ key }) => `?${key}`),
    ...duplicates.map(({ key }) => `twice ${key}`),
  ];
}
const TEXTS = 'export default { title: "The shop", bye: "Good bye" };';

test.each([
  'export default { a: "x" } as const satisfies Messages;',
  'const de: Messages = { a: "x" }; export default de;',
  'const de = { a: "x" }; export { de as default };',
  'export const de = { "a": `x` }; export type Messages = typeof de;',
  'export const code = "de"; export const meta = { b: "y" }; export const messages = { a: "x" };',
  'module.exports = Object.freeze({ a: "x" });',
  'exports.default = { ["a"]: "x" };',
  'export default defineI18nLocale(async () => { return { a: "x" }; });',
  'const a = "x"; export default { a };',
  'const base = { a: "y" }; export default { ...base, a: "" + "x" };',
])("finds the messages of %s", async (text) => {
  expect(await contentsOf(text)).toEqual(["a=x"]);
});

test.each([
  [
    'import b from "./b"; export default { a: "x", b, c: { ...b }, d: (n) => n, e: `${b}`, f() {} };',
    ["a=x", "?b", "?c", "?d", "?e", "?f"],
  ],
  ['export default { ...english, a: "x" };', ["a=x", "?"]],
  ['export default merge(english, { a: "x" });', ["a=x", "?"]],
  ['export const de = { a: "x" }; de.b = "y";', ["a=x", "?"]],
  ['// @flow\nexport default ({ a: "x" }: Messages);', ["?"]],
  ['export { default } from "./de-DE";', ["?"]],
  [
    'export const cart = { a: ["x", 1] }; export const shop = { a: "y", a: "z" };',
    ["cart.a.0=x", "cart.a.1=1", "shop.a=z", "twice shop.a"],
  ],
])("says what is not static in %s", async (text, contents) => {
  expect(await contentsOf(text)).toEqual(contents);
});

test.each([
  ['export default {\n  a: "x"\n  b: "y",\n};', 3, "syntax error"],
  ["const a = { a };\nexport default a;", 1, "nested more deeply"],
  [`export default ${"[".repeat(200_000)}`, 1, "nested more deeply"],
])("refuses case %#", async (text, line, cause) => {
  expect((await readFile("de.js", text)).faults).toMatchObject([{ line, cause: expect.stringContaining(cause) }]);
});

test("variables cannot multiply a module without bound", async () => {
  const levels = [...Array(30).keys()].map((n) => `const v${n} = { a: v${n + 1}, b: v${n + 1} };`);
  const { faults } = await readFile("de.js", `${levels.join("")} const v30 = "x"; export default v0;`);
  expect(faults).toMatchObject([{ cause: expect.stringContaining("limit of 100,000 values") }]);
});

test("no key is missing or extra where a module is not static, and the report says where", async () => {
  const files = {
    "src/i18n/en.ts":
      'export default { title: "The shop", cart: { empty: "Is empty" }, bye: "Good bye", n: (n) => n };',
    "src/i18n/de.ts": 'export default {\n  title: "Der Laden",\n  cart: { ...cart },\n  n: "Viele",\n};',
  };
  expect(await findingsIn(files)).toEqual(["error missing-translations bye"]);
  expect((await scanFiles(files, { skip: { code: true } })).notes).toEqual([
    "2 parts of `src/i18n/{locale}.ts` cannot be read without running code, and are not checked: `src/i18n/en.ts:1` and `src/i18n/de.ts:3`.",
  ]);
});

test.each([
  [
    ["locales/en.js", "locales/zhCN.js", "locales/index.js", "locales/use-i18n.js", "locales/en.d.ts"],
    "locales/{locale}.js en: zh-CN",
  ],
  [["i18n/en-US/index.ts", "i18n/de/index.ts"], "i18n/{locale}/{namespace}.ts en-US: de"],
  [["app/messages.en.mjs", "app/messages.fr.mjs"], "app/{namespace}.{locale}.mjs en: fr"],
])("%j is a catalog", async (paths, catalog) => {
  expect(await catalogsIn(Object.fromEntries(paths.map((path) => [path, TEXTS])))).toEqual([catalog]);
});

test.each([
  'export const it = { code: "it", formatDistance, formatLong, localize, match, options: { weekStartsOn: 1 } };',
  'const locale = { name: "it", months: ["Gennaio", "Febbraio"], ordinal: (n) => n, relativeTime: { future: "in a while" } }; export default locale;',
  'export default moment.defineLocale("it", { calendar: { sameDay: "[Today at] LT" }, longDateFormat: { L: "D M Y" }, relativeTime: { s: "a few" } });',
  'export default { dir: "ltr", currency: "EUR", format: "dd/MM" };',
  'import messages from "./it.json"; export default messages;',
  '/*eslint-disable*/module.exports={messages:{a:"Some text"}};',
])("%s is no catalog", async (text) => {
  const { catalogs, notes } = await scanFiles(
    { "src/locale/en.js": text, "src/locale/it.js": text },
    { skip: { code: true } },
  );
  expect([...catalogs, ...notes]).toEqual([]);
});

test("ordinary code and settings are not even read", async () => {
  const paths =
    "src/en.ts src/is.ts src/to/id.ts src/i18n/index.ts src/i18n/api.ts pom.xml en.xml de.xml res/layout/main.xml res/values/strings.xml res/values-night/colors.xml Cargo.toml gradle.properties application-it.properties";
  const snapshot = snapshotOf(Object.fromEntries(paths.split(" ").map((path) => [path, TEXTS])));
  expect((await scan(snapshot)).catalogs).toEqual([]);
  expect(snapshot.reads).toEqual([]);
});
