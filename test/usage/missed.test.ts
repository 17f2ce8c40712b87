import { expect, test } from "vitest";
import { keysIntroduced, keysOf, manifest, messages, pierProject } from "../support/code.js";
import { reviewChange } from "../support/engine.js";

const project = (library: string, code: string) =>
  pierProject(library, "a.js", `${code}; t("pier.open"); t("pier.shut"); t("spare");`);
const VUE = 'import { useI18n } from "vue-i18n"; const { t, mergeLocaleMessage } = useI18n();';
const I18NEXT = 'import i18next, { t } from "i18next";';

test.each([
  ["vue-i18n", `${VUE} mergeLocaleMessage("en", { flags }); t("flags.red"); t("flags." + colour)`],
  ["i18next", `${I18NEXT} i18next.addResourceBundle("en", "flags", theirs); t("flags:red")`],
  ["i18next", `${I18NEXT} i18next.addResource("en", "translation", "pier.toll", toll); t("pier.toll")`],
  ["sveltekit-i18n", 'addTranslations({ en: { flags } }); t("flags.red")'],
  ["sveltekit-i18n", 'const config = { translations: { en: { flags } }, loaders }; t("flags." + colour)'],
  ["@ngx-translate/core", 'translate.set("pier.toll", toll); t("pier.toll")'],
])("what the code gives to %s is not undefined: %s", async (library, code) => {
  expect(await keysOf(project(library, code))).toEqual([]);
});

test("a key outside the supplied groups, or in one that the catalog has, is still reported", async () => {
  const code = `${VUE} mergeLocaleMessage("en", { flags, pier }); t("buoys.red"); t("pier.gone")`;
  expect(await keysOf(project("vue-i18n", code))).toEqual(["undefined pier.gone", "undefined? buoys.red"]);
});

test("a review reports a group that left the catalog, though the code names it", async () => {
  const base = project("vue-i18n", `${VUE} mergeLocaleMessage("en", { pier })`);
  expect(await keysIntroduced(base, { "locales/en.json": messages("spare") })).toEqual([
    "undefined? pier.open",
    "undefined? pier.shut",
  ]);
});

test("a committed bundle, with its copy of the messages, defines none", async () => {
  const bundle = `createI18n({messages:{en:{pier:{gone:"Gone"}}}});${"a();".repeat(3000)}`;
  const files = { ...project("vue-i18n", `${VUE} t("pier.gone")`), "site/index.js": bundle };
  expect(await keysOf(files)).toEqual(["undefined pier.gone"]);
});

test("a project's own translator service counts by its name, across files", async () => {
  const keys = Array.from({ length: 12 }, (_, n) => `berth${n}`);
  const call = (key: string) => `class A { a() { this.translatorService.get("${key}"); } }`;
  const files = Object.fromEntries([...keys, "gone"].map((key) => [`src/${key}.ts`, call(key)]));
  expect(await keysOf({ ...files, "locales/en.json": messages(...keys) })).toEqual(["undefined gone"]);
});

test.each(["t(`berth.${n + 1}`)", 't("berth." + (1 + n))'])("a sum in %s is any number", async (code) => {
  const files = { "locales/en.json": messages("berth.1", "berth.2"), "src/a.js": `${I18NEXT} ${code}` };
  expect(await keysOf(files)).toEqual([]);
});

test("an app's own `resources` define no messages", async () => {
  const store = "const next = { resources: state.resources, gone: true }; addResources(next);";
  expect(await keysOf({ ...project("i18next", `${I18NEXT} t("gone")`), "src/store.js": store })).toEqual([
    "undefined gone",
  ]);
});

test.each([
  ["widgets/lib/locale/lang/en", []],
  ["dayjs/locale/en", ["undefined grid.empty"]],
])("a set-up that imports %s may have groups from it", async (source, expected) => {
  const setUp = `import theirs from "${source}"; createI18n({ messages: { en: { ...en, ...theirs } } });`;
  const files = { ...project("vue-i18n", `${VUE} t("grid.empty"); t("pier.gone")`), "src/i18n.js": setUp };
  expect(await keysOf(files)).toEqual([...expected, "undefined pier.gone"]);
});

test.each([
  ["Schedule", {}, "undefined? Schedule"],
  ["+", {}, "undefined? +"],
  ["?", { "#": "Number", "+": "+" }, "undefined? ?"],
  ["OK", {}, "undefined? OK"],
  ["Schedule", { Depart: "Depart" }, "undefined? Schedule"],
  ["Schedule", { Depart: "Leave the harbour" }, "undefined Schedule"],
  ["SCHEDULE", { DEPART: "Depart" }, "undefined SCHEDULE"],
  ["schedule", {}, "undefined schedule"],
  ["NewSchedule", {}, "undefined NewSchedule"],
])("%s beside %o is only a warning if it reads as its own text", async (key, more, expected) => {
  const found = await keysOf({
    ...project("vue-i18n", `${VUE} t("${key}"); ${JSON.stringify(Object.keys(more))}.map(show)`),
    "locales/en.json": { ...messages("pier.open", "pier.shut", "spare"), ...more },
  });
  expect(found).toEqual([expected]);
});

test("a key is not its own text behind a prefix, or where the library does not show it", async () => {
  const prefixed =
    'import { useTranslations } from "next-intl"; const t = useTranslations("pier"); t("open"); t("Toll")';
  expect(await keysOf(pierProject("next-intl", "a.js", prefixed))).toContain("undefined pier.Toll");
  const words = `import Texts from "react-localization"; import en from "../locales/en.json";
    const words = new Texts({ en }); words.pier.open; words["High water"];`;
  expect(await keysOf(pierProject("react-localization", "a.js", words))).toContain("undefined High water");
});

test("a key under `@ts-expect-error` may be wrong on purpose", async () => {
  const code = `${I18NEXT}\n// @ts-expect-error\nt("pier.bogus");\nt("pier.gone")`;
  expect(await keysOf(project("i18next", code))).toEqual(["undefined pier.gone", "undefined? pier.bogus"]);
});

test.each([
  ['t("dock:pier:open"); t("dock:pier:gone")', ["undefined dock:pier.gone"]],
  ['t("dock:pier.open"); t("dock:" + key)', []],
  ['props.t("dock:pier:open")', []],
  ['show("dock:pier:open"); t("dock:sign")', ["undefined dock:sign"]],
  ['sortBy("dock.pier")', []],
])("i18next reads %s", async (code, expected) => {
  const files = {
    "package.json": manifest("i18next"),
    "locales/en/dock.json": messages("pier.open", "name"),
    "locales/en/crew.json": messages("pilot"),
    "src/a.js": `${I18NEXT} t("crew:pilot"); t("dock:name"); ${code}`,
  };
  expect(await keysOf(files)).toEqual(expected);
});

const BERTHS = Array.from({ length: 20 }, (_, n) => `berth.n${n}`);
const askFor = (keys: string[]) => `${VUE} ${keys.map((key) => `t("${key}");`).join(" ")}`;

test.each([
  ["is not seen to use", BERTHS, ["undefined berth.gone", "undefined? berth.toll"]],
  ["uses too", BERTHS.slice(0, 2), ["undefined berth.gone"]],
])("a key that is only in a server's catalog, which the script %s", async (_, own, expected) => {
  const files = {
    "composer.json": { require: { "laravel/framework": "^12.0" } },
    "package.json": manifest("vue-i18n"),
    "lang/en/berth.php": "<?php return ['toll' => 'Toll'];",
    "app/A.php": "<?php __('berth.toll');",
    "resources/js/locales/en.json": messages(...own),
    "resources/js/a.js": askFor([...own, "berth.toll", "berth.gone"]),
  };
  expect(await keysOf(files)).toEqual(expected);
});

test("Laravel's JSON file does not excuse a key that a script's own catalog lacks", async () => {
  const files = {
    "composer.json": { require: { "laravel/framework": "^12.0" } },
    "package.json": manifest("vue-i18n"),
    "lang/en.json": { "Pay the toll": "Pay the toll" },
    "app/A.php": "<?php __('Pay the toll');",
    "resources/js/locales/en.json": messages(...BERTHS),
    "resources/js/a.js": askFor([...BERTHS, "berth.gone"]),
  };
  expect(await keysOf(files)).toEqual(["undefined berth.gone"]);
});

test.each([
  ["", ["orphan texts.spare", "undefined texts.berth.gone"]],
  ["texts.", ["orphan language", "orphan texts.spare", "undefined berth.gone"]],
])("a group around all messages is taken off unless the code names it: %j", async (start, expected) => {
  const files = {
    "package.json": manifest("vue-i18n"),
    "locales/en.json": { language: "English", texts: messages(...BERTHS, "spare") },
    "src/a.js": askFor([...BERTHS.map((key) => start + key), "berth.gone"]),
  };
  expect(await keysOf(files)).toEqual(expected);
});

test("a project's own translator service may answer later", async () => {
  const code = 'class A { async a() { await this.translatorService.getAsync("pier.gone"); } }';
  expect(await keysOf(pierProject("@ngx-translate/core", "a.ts", code))).toContain("undefined? pier.gone");
});

const SHORT = BERTHS.map((key) => key.slice("berth.".length));
const inFiles = (name: string) => ({
  "package.json": manifest("vue-i18n"),
  [`locales/en/${name}.json`]: messages(...SHORT, "spare"),
  "locales/en/crew.json": messages("pilot"),
  "src/a.js": askFor([...BERTHS, "berth.gone", "crew.pilot"]),
});

test("a file that the code asks for under another name is found by its keys", async () => {
  expect(await keysOf(inFiles("moorings"))).toEqual(["orphan moorings:spare", "undefined berth.gone"]);
});

test("a change that renames a file, or wraps its messages, breaks their keys", async () => {
  const renamed = { "locales/en/berth.json": null, "locales/en/moorings.json": messages(...SHORT, "spare") };
  expect((await keysIntroduced(inFiles("berth"), renamed)).join()).toMatch(/undefined\?? berth\.n0/);
  const base = {
    "package.json": manifest("vue-i18n"),
    "locales/en.json": messages(...BERTHS),
    "src/a.js": askFor(BERTHS),
  };
  const wrapped = { "locales/en.json": { texts: messages(...BERTHS) } };
  expect(await keysIntroduced(base, wrapped)).toContain("undefined berth.n0");
});

test("a helper counts by its name where the function inside takes the key second", async () => {
  const code = `import { translate } from "mailer"; const t = (key) => translate(language, key);
    t("pier.open"); t("pier.shut"); t("pier.gone");`;
  expect(await keysOf(pierProject("mailer", "a.js", code))).toEqual(["orphan spare", "undefined? pier.gone"]);
});

test("a package whose only locale file is empty is held to the catalogs of the others", async () => {
  const files = {
    "apps/site/package.json": manifest("vue-i18n"),
    "apps/site/locales/en.json": messages("pier.open", "pier.shut"),
    "apps/site/a.js": askFor(["pier.open"]),
    "apps/addon/package.json": {},
    "apps/addon/_locales/en/messages.json": {},
    "apps/addon/a.js": 't("pier.shut"); t("pier.gone");',
  };
  expect(await keysOf(files)).toEqual(["undefined? pier.gone"]);
});

test("a key that one function's calls report and another's skip is not fixed by an unrelated change", async () => {
  const files = {
    "locales/en.json": messages("open", "shut"),
    "src/a.js": 'export const A = ({ t }) => [t("open"), t("shut"), t("gone")];',
    "src/b.js": 'export const B = ({ t }) => t("gone");',
  };
  expect(await keysOf(files)).toEqual(["undefined? gone"]);
  const { introduced, fixed } = await reviewChange(files, { "src/c.js": "export const c = 1;" });
  expect([...introduced, ...fixed]).toEqual([]);
});

test.each([
  [["de"], ["undefined pier.gone"]],
  [["de", "fr"], []],
])("with no English, the code is held to %j only if that is the one locale", async (locales, expected) => {
  const files = Object.fromEntries(locales.map((locale) => [`locales/${locale}.json`, messages("pier.open")]));
  const code = `${I18NEXT} t("pier.open"); t("pier.gone");`;
  expect(await keysOf({ "package.json": manifest("i18next"), ...files, "src/a.js": code })).toEqual(expected);
});

test("a helper that chooses between two keys is reported where neither exists", async () => {
  const helper = "const say = (key) => (key.includes('.') ? t(key) : t(`pier.${key}`));";
  const code = `${I18NEXT} ${helper} say("open"); say("pier.shut"); say("gone")`;
  expect(await keysOf(project("i18next", code))).toEqual(["undefined? pier.gone"]);
});

test("a number that is its own key is only a warning", async () => {
  expect(await keysOf(project("i18next", `${I18NEXT} t("10")`))).toEqual(["undefined? 10"]);
});

test("a value that cannot be read hides only the keys at and below it", async () => {
  const files = {
    "composer.json": { require: { "laravel/framework": "*" } },
    "lang/en/pier.php": "<?php return ['open' => 'Open', 'tolls' => tolls()];",
    "app/a.php": "<?php __('pier.open'); __('pier.tolls'); __('pier.tolls.day'); __('pier.gone');",
  };
  expect(await keysOf(files)).toEqual(["undefined pier:gone"]);
});

test("a script's top-level value that cannot be read may hold any key", async () => {
  const files = {
    "package.json": manifest("i18next"),
    "locales/en.js": 'export default { pier: { open: "Open" }, translation: loadMore() };',
    "locales/de.js": 'export default { pier: { open: "Offen" } };',
    "src/a.js": `${I18NEXT} t("pier.open"); t("pier.gone");`,
  };
  expect(await keysOf(files)).toEqual([]);
});

test.each([
  ["the ends of keys", 'msg("open"); msg("shut");', []],
  ["no part of any key", 'msg("fog"); msg("mist");', ["undefined? fog", "undefined? mist"]],
])("a function that is handed in, and asks for %s", async (_, code, expected) => {
  const files = {
    "locales/en.json": { "pier/open": "Open", "pier/shut": "Shut", title: "Pier" },
    "src/a.js": `export default ({ msg }) => { msg("title"); ${code} };`,
  };
  expect((await keysOf(files)).filter((it) => it.startsWith("undefined"))).toEqual(expected);
});

test("a key that is nothing but a placeholder is its own text", async () => {
  expect(await keysOf(project("i18next", `${I18NEXT} t("{{depth}}", { depth })`))).toEqual(["undefined? {{depth}}"]);
});

test.each([
  ['import { useTexts } from "@dock/hooks"; const { $t } = useTexts();', "undefined? pier.gone"],
  ["const { $t } = useNuxtApp();", "undefined pier.gone"],
])("a `$t` from %s", async (code, expected) => {
  expect(await keysOf(project("vue-i18n", `${VUE} ${code} $t("pier.open"); $t("pier.gone")`))).toEqual([expected]);
});

test.each([
  ['const Tag = (props) => props.label || t("pier.gone")', "undefined?"],
  ['const Tag = ({ label }) => label ?? t("pier.gone")', "undefined?"],
  ['const Tag = ({ label = t("pier.gone") }) => label', "undefined?"],
  ['const Tag = (props) => { const { label } = props; return label || t("pier.gone"); }', "undefined?"],
  ['const Tag = ({ boat }) => boat.name || t("pier.gone")', "undefined"],
  ['const name = load(); show(name || t("pier.gone"))', "undefined"],
  ['const Tag = ({ isShut }) => isShut && t("pier.gone")', "undefined"],
])("a key that only stands in for a prop may never be shown: %s", async (code, finding) => {
  expect(await keysOf(project("i18next", `${I18NEXT} ${code}`))).toEqual([`${finding} pier.gone`]);
});

test.each([
  'const field = (name) => ({ name, label: t(name) }); <Input {...field("pier.gone")} label="" />',
  '<>{false && <p>{t("pier.gone")}</p>}</>',
  '<>{isDevMode && <p>{t("pier.gone")}</p>}</>',
])("users may never see the key in %s", async (code) => {
  const files = { ...project("i18next", I18NEXT), "src/b.jsx": `${I18NEXT} ${code}` };
  expect(await keysOf(files)).toEqual(["undefined? pier.gone"]);
});

test("a namespace under which the code hands over the catalog's own file brings no other keys", async () => {
  const setup = `${I18NEXT} i18next.init({ defaultNS: "texts" }); i18next.addResourceBundle(lng, "texts", file);`;
  const files = {
    "package.json": manifest("i18next"),
    "locales/en/messages.json": messages("pier.open"),
    "locales/de/messages.json": messages("pier.open"),
    "src/a.js": `${setup} t("pier.open"); t("pier.gone");`,
  };
  expect(await keysOf(files)).toEqual(["undefined? texts:pier.gone"]);
});

test("a loader may put the project's name before every key", async () => {
  const names = ["north", "south", "east", "west", "calm"];
  const calls = [...names, "gone"].map((name) => `t("shop.${name}");`).join("");
  const files = {
    "package.json": manifest("vue-i18n"),
    "locales/en.json": messages(...names, "spare"),
    "src/a.js": `${VUE} ${calls} t("core.save");`,
  };
  expect(await keysOf(files)).toEqual(["orphan spare", "undefined shop.gone"]);
});
