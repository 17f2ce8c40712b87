import { expect, test } from "vitest";
import { keysIntroduced, keysOf, manifest, messages } from "../../support/code.js";
import { scanFiles } from "../../support/engine.js";

const IMPORTS = `import i18next from "i18next";
import { Trans, useTranslation, withTranslation } from "react-i18next";
`;
const project = (code: string, more = {}) => ({
  "package.json": manifest("i18next", "react-i18next"),
  "locales/en/dock.json": messages("name", "berth.free", "berth.taken"),
  "locales/en/crew.json": messages("name", "rank"),
  "src/page.tsx": IMPORTS + code,
  ...more,
});
const ALL = `i18next.t("dock:name"); i18next.t("dock:berth.free"); i18next.t("dock:berth.taken");
i18next.t("crew:name"); i18next.t("crew:rank");\n`;
const setUp = (options: string) => ({ "src/i18n.ts": `import i18n from "i18next"; i18n.init({ ${options} });` });

test.each([
  ["a hook's namespace", `const { t } = useTranslation("dock"); t("rank");`, ["undefined dock:rank"]],
  ["a renamed binding", `const { t: tc } = useTranslation("crew"); tc("rank"); tc("age");`, ["undefined crew:age"]],
  ["an array pattern", `const [say] = useTranslation("crew"); say("age");`, ["undefined crew:age"]],
  ["a hook's whole result", `const hook = useTranslation("crew"); hook.t("age");`, ["undefined crew:age"]],
  [
    "two functions with a `t` each",
    `function A() { const { t } = useTranslation("dock"); return t("berth.free"); }
     function B() { const { t } = useTranslation("crew"); return t("berth.free"); }`,
    ["undefined crew:berth.free"],
  ],
  [
    "a `t` that is something else",
    `const { t } = useTranslation("crew"); { const t = (x) => x; t("a"); t("b"); t("c"); }`,
    [],
  ],
  [
    "keyPrefix",
    `const { t } = useTranslation("dock", { keyPrefix: "berth" }); t("free"); t("name");`,
    ["undefined dock:berth.name"],
  ],
  ["getFixedT", `const t = i18next.getFixedT(null, "dock", "berth"); t("taken"); t("x");`, ["undefined dock:berth.x"]],
  [
    "the ns option",
    `const { t } = useTranslation("dock"); t("rank", { ns: "crew" }); t("x", { ns: "crew" });`,
    ["undefined crew:x"],
  ],
  ["a list in the ns option", `i18next.t("rank", { ns: ["dock", "crew"] });`, []],
  ["a hook's later namespaces", `const { t } = useTranslation(["dock", "crew"]); t("rank");`, ["undefined dock:rank"]],
  ["a namespace that does not exist", `i18next.t("cargo:weight");`, ["undefined cargo:weight"]],
  ["a namespace known at run time", `function A({ ns }) { const { t } = useTranslation(ns); t("rank"); }`, []],
  [
    "default text",
    `i18next.t("crew:a", "A"); i18next.t("crew:b", { defaultValue: "B" });`,
    ["undefined? crew:a", "undefined? crew:b"],
  ],
  ["options that cannot be seen", `export const f = (o) => i18next.t("crew:a", o);`, ["undefined? crew:a"]],
  ["fallback keys", `i18next.t(["crew:a", "crew:rank"]); i18next.t([\`crew:\${x}\`, "crew:name"]);`, []],
  ["a key that is tested first", `if (i18next.exists("crew:a")) i18next.t("crew:a");`, []],
  ["each branch of a conditional", `i18next.t(x ? "crew:rank" : "crew:rnak");`, ["undefined crew:rnak"]],
  ["a constant", `const KEY = "crew:age"; i18next.t(KEY);`, ["undefined crew:age"]],
  ["a variable that changes", `let key = "crew:age"; key = pick(); i18next.t(key);`, []],
  ["a pattern that fits nothing", "i18next.t(`dock:crane.${x}`);", ["undefined? dock:crane.*"]],
  ["a group", `i18next.t("dock:berth");`, ["undefined? dock:berth"]],
  [
    "a selector",
    `const { t } = useTranslation("dock"); t(($) => $.berth.free); t(($) => $.berth.x);`,
    ["undefined dock:berth.x"],
  ],
  ["Trans", `<><Trans ns="crew" i18nKey="age" /><Trans i18nKey="crew:rank" /></>;`, ["undefined crew:age"]],
  ["Trans with default children", `<Trans ns="crew" i18nKey="age">Age</Trans>;`, ["undefined? crew:age"]],
  ["Trans whose child is its key", `<Trans ns="dock">berth.lost</Trans>;`, ["undefined dock:berth.lost"]],
  [
    "withTranslation",
    `function A({ t }) { return t("berth.free"); } export default withTranslation("crew")(A);`,
    ["undefined crew:berth.free"],
  ],
  ["a `t` that was handed over", `export function f(t) { t("free"); t("nowhere"); }`, ["undefined? nowhere"]],
  ["a parameter that hides `t`", `const { t } = useTranslation("crew"); tasks.map((t) => t("start"));`, []],
  ["a silenced line", `i18next.t("crew:age"); // i18n-ignore`, []],
])("looks up %s", async (_, code, expected) => {
  expect(await keysOf(project(ALL + code))).toEqual(expected);
});

test.each([
  ["defaultNS", `defaultNS: "dock"`, `i18next.t("rank");`, ["undefined dock:rank"]],
  ["fallbackNS", `defaultNS: "dock", fallbackNS: ["crew"]`, `i18next.t("rank");`, []],
  ["nsMode", `react: { nsMode: "fallback" }`, `useTranslation(["dock", "crew"]).t("rank");`, []],
  ["separators", `nsSeparator: "::", keySeparator: ">"`, `i18next.t("dock::berth>free");`, []],
  ["a config from a dependency", `...shared, lng: "en"`, `i18next.t("dock:rank");`, ["undefined? dock:rank"]],
  ["messages written in code", `resources: { en: { crew: { age: "Age" } } }`, `i18next.t("crew:age");`, []],
  [
    "messages added at run time",
    `lng: i18n.addResourceBundle("en", "crew", theirs)`,
    `i18next.t("crew:grid.empty");`,
    ["undefined? crew:grid.empty"],
  ],
  ["namespaces that the code names", "resources: { en: { staff: crew } }", `i18next.t("staff:rank");`, []],
])("honours %s", async (_, options, code, expected) => {
  expect(await keysOf(project(ALL + code, setUp(options)))).toEqual(expected);
});

test.each([
  ["plural forms", { a_one: "{{count}} a", a_other: "{{count}} as" }, `t("a", { count })`, []],
  ["v3 plurals", { a: "{{count}} a", a_plural: "{{count}} as" }, `t("a", { count })`, []],
  [
    "ordinals",
    { a_ordinal_one: "{{count}}st", a_ordinal_other: "{{count}}th" },
    `t("a", { count, ordinal: true })`,
    [],
  ],
  ["a context with plurals", { a_x_one: "{{count}} a", a_x_other: "{{count}} as" }, `t("a", { count, context })`, []],
  ["only the context that is written", { a: "A", a_x: "X", a_y: "Y" }, `t("a", { context: "x" })`, ["orphan a_y"]],
  ["no context without the option", { a: "A", a_x: "X" }, `t("a")`, ["orphan a_x"]],
  ["a returned object", { a: { b: "B", c: ["C"] }, ab: "Z" }, `t("a", { returnObjects: true })`, ["orphan ab"]],
  ["a reference", { a: "$t(b) {{x}}", b: "B", c: "C" }, `t("a")`, ["orphan c"]],
  [
    "sentences",
    { "Note: stay dry.": "Note: stay dry." },
    `t("Note: stay dry."); t("Go home.")`,
    ["undefined? Go home."],
  ],
  [
    "a sentence in Trans",
    { "Read <1>this</1> now": "Read <1>this</1> now", a: "A" },
    `t("a"); <Trans>Read <b>this</b> now</Trans>`,
    [],
  ],
  [
    "namespaces as groups",
    { dock: { a: "A", b: "B" } },
    `useTranslation("dock").t("a"); t("dock:c")`,
    ["orphan dock.b", "undefined dock.c"],
  ],
  ["the default namespace as a group", { translation: { a: "A" } }, `t("a")`, []],
])("in one file, finds %s", async (_, en, code, expected) => {
  const source = `import { t } from "i18next"; import { Trans, useTranslation } from "react-i18next"; ${code}`;
  expect(await keysOf({ "package.json": manifest("i18next"), "locales/en.json": en, "src/a.tsx": source })).toEqual(
    expected,
  );
});

test("a namespace that may be in a file outside the catalogs is only a warning", async () => {
  const stray = { "src/cargo/cargo.en.ts": "export default load();" };
  expect(await keysOf(project(`${ALL}i18next.t("cargo:weight"); i18next.t("crew:age");`, stray))).toEqual([
    "undefined crew:age",
    "undefined? cargo:weight",
  ]);
});

test("points at the key, and names the nearest one or its namespace", async () => {
  const { diagnostics } = await scanFiles(project(`${ALL}i18next.t("dock:berth.fre");\ni18next.t("dock:rank");`));
  expect(diagnostics.map(({ line, column, message }) => [line, column, message.split(". ").at(-1)])).toEqual([
    [5, 11, "Did you mean `berth.free`?"],
    [6, 11, "The namespace `crew` has that key."],
  ]);
});

const BOATS = {
  "package.json": manifest("i18next"),
  "locales/en.json": messages("title", "boat_one", "boat_other"),
};
const using = (code: string) => ({ "src/page.tsx": `${IMPORTS}i18next.t("title");\n${code}` });

test.each([
  [`i18next.t("boat")`, ["undefined boat"]],
  [`i18next.t("boat", { n: 2 })`, ["undefined boat"]],
  [`<Trans i18nKey="boat" values={{ n }} />`, ["undefined boat"]],
  [`i18next.t("boat", "Boats")`, ["undefined? boat"]],
  [`i18next.t("boat", options)`, []],
  [`i18next.t("boat_other")`, []],
  [`i18next.t(\`bo\${x}\`)`, []],
  [`<Trans i18nKey="boat" values={{ count }} />`, []],
  [`<Trans i18nKey="boat" values={values} />`, []],
  [`<Trans i18nKey="boat">{{ count }} boats</Trans>`, []],
  [`i18next.t("boat", { count }); i18next.t("oar", { count, defaultValue_one: "Oar" })`, ["undefined? oar"]],
])("a plural asked for by %s", async (code, expected) => {
  expect(await keysOf({ ...BOATS, ...using(code) })).toEqual(expected);
});

test.each([
  ["a plural", ["boat_one", "boat_other"]],
  ["a group", ["boat.name"]],
])("making %s of a text that untouched code asks for is an error", async (_, keys) => {
  const base = { ...BOATS, "locales/en.json": messages("title", "boat"), ...using(`i18next.t("boat")`) };
  expect(await keysIntroduced(base, { "locales/en.json": messages("title", ...keys) })).toEqual(["undefined boat"]);
});

test.each([
  [`pluralSeparator: "-"`, ["boat-one", "boat-other"], `i18next.t("boat", { count })`],
  ["returnObjects: true", ["boat.name"], `i18next.t("boat")`],
])("the setting %s applies", async (setting, keys, code) => {
  const files = { ...BOATS, "locales/en.json": messages("title", ...keys), ...using(code), ...setUp(setting) };
  expect(await keysOf(files)).toEqual([]);
});

test("settings that cannot be read leave the default namespace open, whatever the instance is called", async () => {
  const files = project(`${ALL} i18next.t("translation:a"); i18next.t("rank");`, {
    "locales/en/translation.json": messages("a"),
    "src/i18n.ts": `import lib from "i18next"; import settings from "@acme/settings"; lib.init(settings);`,
  });
  expect(await keysOf(files)).toEqual([]);
});

test("offers no key that is another word", async () => {
  const files = { ...BOATS, "src/a.ts": `import { t } from "i18next";\nt("title"); t("total");` };
  const { diagnostics } = await scanFiles(files);
  const undefinedKeys = diagnostics.filter(({ rule }) => rule === "undefined-keys");
  expect(undefinedKeys.map(({ message }) => /Did you mean/.test(message))).toEqual([false]);
});
