import { expect, test } from "vitest";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";

const I18NEXT = 'import i18next, { t } from "i18next"; import { Trans } from "react-i18next";';
const NEXT_INTL = 'import { useTranslations } from "next-intl"; const t = useTranslations();';
const REACT_INTL = 'import { FormattedMessage, defineMessages, useIntl } from "react-intl"; const intl = useIntl();';

const project = (library: string, source: object, code: string, path = "a.jsx") => ({
  ...dependingOn(library),
  "locales/en.json": source,
  [`src/${path}`]: code,
});

const lacking = (findings) =>
  findings
    .filter(({ rule }) => rule === "missing-values")
    .map(({ severity, faults }) => `${severity} ${faults.map(({ name }) => name)}`);

test.each([
  ["Hi {{pilot}}", 't("hail", { captain })', ["error pilot"]],
  ["Hi {{pilot}} of {{port}}", 't("hail")', ["error pilot,port"]],
  ["You may write {{pilot}}, {{port}} or {{ship}}", 't("hail")', ["warning pilot,port,ship"]],
  ["Hi {{pilot}}", '<Trans i18nKey="hail" />', ["error pilot"]],
  ["Hi {{pilot}}", 'const say = (key, values) => t(key, values); say("hail", { port })', ["error pilot"]],
  ["Hi {{pilot}}", 'const say = (k, v) => useMemo(() => (v ? t(k, v) : t(k))); say("hail", { pilot })', []],
  ["Hi {{pilot}}", 'props.t("hail", { port })', ["warning pilot"]],
  ["Hi {{pilot}}", 'i18next.init({ interpolation: { defaultVariables: { port } } }); t("hail")', ["error pilot"]],
  ["Hi {{pilot}}", 't("hail", { port, interpolation: { escapeValue: false } })', ["error pilot"]],
  ["Hi {{pilot}}", 't("hail", { interpolation: { escapeValue: false, prefix: "[" } })', []],
  ["Hi {{pilot}}", 'announce(t("hail", { port }), "polite")', ["error pilot"]],
  ["Hi {{pilot}}", 'fill(t("hail", { port }), { pilot })', []],
  ["Hi {{pilot}}", 't("hail", { pilot })', []],
  ["Hi {{pilot}}", '{ const t = (key) => key; rule({ message: t("hail") }) }', []],
  ["Hi {{pilot}}", '{ const t = (key) => texts[key]; rule({ message: t("hail") }) }', ["warning pilot"]],
  ["Hi {{pilot}}", 'props.t("hail", { values: { pilot } })', []],
  ["Hi {{pilot}}", '<Own i18nKey="hail" pilot={a} />', []],
  ["Write {{ .Title }}", 't("hail")', []],
  ["Hi {{pilot.name}}", 't("hail", { pilot })', []],
  ["Hi {{pilot}}", 't("hail", { ...crew })', []],
  ["Hi {{pilot}}", 't("hail", isOwn ? { pilot } : {})', []],
  ["Hi {{pilot}}", 'fill(t("hail"), { pilot })', []],
  ["Hi {{pilot}}", 'const text = t("hail"); text.replace("{{pilot}}", pilot)', []],
  ["Hi {{pilot}}", 'i18next.exists("hail")', []],
  ["Hi {{pilot}}", 't("hail") // i18n-ignore', []],
  ["Hi <1>you</1>", '<Trans i18nKey="hail" />', []],
])("i18next: %s with %s", async (hail, code, expected) => {
  expect(lacking((await scanFiles(project("i18next", { hail }, I18NEXT + code))).diagnostics)).toEqual(expected);
});

test.each([
  ["next-intl", "Hi <b>{pilot}</b>", `${NEXT_INTL} t.rich("hail", { pilot })`, ["error b"]],
  ["next-intl", "{n, plural, one {# boat} other {# boats}}", `${NEXT_INTL} t("hail", { count })`, ["error n"]],
  ["next-intl", "Hi {a} {b}", `${NEXT_INTL} t("hail", { a }).replace("{b}", b)`, ["error b"]],
  ["next-intl", "{kind, select, tug {Hi {pilot}} other {Hi}}", `${NEXT_INTL} t("hail", { kind: "yacht" })`, []],
  ["next-intl", "Hi <b>{pilot}</b>", `${NEXT_INTL} t.raw("hail")`, []],
  ["react-intl", "Hi <b>you</b>", `${REACT_INTL} <FormattedMessage id="hail" />`, ["error b"]],
  ["react-intl", "You may use {a}, {b} and {c}", `${REACT_INTL} <FormattedMessage id="hail" />`, ["warning a,b,c"]],
  [
    "react-intl",
    "Hi <b>you</b>",
    `${REACT_INTL} <P defaultRichTextElements={{ b }}><FormattedMessage id="hail" /></P>`,
    [],
  ],
  [
    "react-intl",
    "Hi {a}",
    `${REACT_INTL} const m = defineMessages({ x: { id: "hail" } }); intl.formatMessage(m.x)`,
    ["error a"],
  ],
  ["react-intl", "Hi {a}", `${REACT_INTL} export const m = defineMessages({ x: { id: "hail" } });`, []],
  [
    "react-intl",
    "Hi {a} {b}",
    `${REACT_INTL} const m = defineMessages({ x: { id: "hail" } }); <FormattedMessage {...m.x} values={{ a }} />`,
    ["error b"],
  ],
  [
    "react-intl",
    "Hi {a}",
    `${REACT_INTL} const m = defineMessages({ x: { id: "hail" } }); <FormattedMessage {...m.x} {...rest} />`,
    [],
  ],
  ["vue-i18n", "Hi {0} and {1}", 'this.$t("hail", [a])', ["error 1"]],
  ["vue-i18n", "Hi {a}", 'this.$t("hail", 2, { named: { b } })', ["error a"]],
  ["vue-i18n", "one boat | {n} boats", 'this.$t("hail", 2)', []],
])("%s: %s with %s", async (library, hail, code, expected) => {
  expect(lacking((await scanFiles(project(library, { hail }, code))).diagnostics)).toEqual(expected);
});

test("the message says what users get, and what the call passes instead", async () => {
  const { diagnostics } = await scanFiles(
    project("i18next", { hail: "Hi {{pilot}}" }, `${I18NEXT} t("hail", { captain })`),
  );
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "`hail` needs `{{pilot}}`, which this call does not pass, so users see it as written. The call passes `captain`, which the message does not use.",
  ]);
});

test("a message that gains a variable blocks while a call that was not touched lacks it", async () => {
  const files = project("i18next", { hail: "Hi {{pilot}}" }, `${I18NEXT} t("hail")`);
  const { conclusion, introduced } = await reviewChange(files, {
    "locales/en.json": { hail: "Hi {{pilot}} of {{port}}" },
  });
  expect([conclusion, ...lacking(introduced)]).toEqual(["failure", "error pilot,port"]);
  expect((await reviewChange(files, { "locales/en.json": { hail: "Ahoy {{pilot}}" } })).introduced).toEqual([]);
});

test("a placeholder in the project's own style is not asked of the call", async () => {
  const source = { a: "Hi $[pilot]", b: "Bye $[port]" };
  const files = project("i18next", source, `${I18NEXT} t("a"); t("b");`);
  const { diagnostics, notes } = await scanFiles({
    ...files,
    "locales/de.json": { a: "Tag $[pilot]", b: "Ade $[port]" },
  });
  expect(notes.join()).toContain("`$[name]`");
  expect(lacking(diagnostics)).toEqual([]);
});

test.each([
  ['show({ text: t("hail") })', []],
  ['show({ text: t("hail", { port }) })', ["error pilot"]],
])("where another file spells the placeholder out, %s gives %j", async (code, expected) => {
  const helper = { "src/show.js": 'export const show = ({ text }) => text.replace("{{pilot}}", pilot);' };
  const files = { ...project("i18next", { hail: "Hi {{pilot}}" }, I18NEXT + code), ...helper };
  expect(lacking((await scanFiles(files)).diagnostics)).toEqual(expected);
});

test.each([
  ["{n, plural, one {{boat}} other {{boats}}}", "{ n: 1, boat }", []],
  ["{n, plural, one {{boat}} other {{boats}}}", "{ n, boat }", ["error boats"]],
  ["{n, plural, one {A {boat}} other {Some of {boat}}}", "{ n: 1 }", ["error boat"]],
  ["${path} must be unique", "", ["warning path"]],
  ["${price} for {boat}", "{ boat }", ["error price"]],
])("react-intl: %s given %s", async (hail, values, expected) => {
  const code = `${REACT_INTL} intl.formatMessage({ id: "hail" }, ${values})`;
  expect(lacking((await scanFiles(project("react-intl", { hail }, code))).diagnostics)).toEqual(expected);
});

test.each([
  ["8.28.0", "warning"],
  ["11.0.0", "error"],
])("a sample address that vue-i18n %s is given no values for", async (version, severity) => {
  const { diagnostics } = await scanFiles({
    "package.json": { dependencies: { "vue-i18n": version } },
    "locales/en.json": { hail: "Such as tiles/{z}/{x}/{y}.png" },
    "src/A.vue": `<template><p>{{ $t("hail") }}</p></template>`,
  });
  expect(lacking(diagnostics)).toEqual([`${severity} z,x,y`]);
});

test("tags that most calls go without come from the host, unless a change has just added them", async () => {
  const keys = ["a", "b", "c", "d", "e"];
  const source = (text: string) => Object.fromEntries(keys.map((key) => [key, text]));
  const code = `${REACT_INTL} ${keys.map((id) => `<FormattedMessage id="${id}" />;`).join("\n")}`;
  expect(lacking((await scanFiles(project("react-intl", source("Go <b>slow</b>"), code))).diagnostics)).toEqual([]);
  const changes = { "locales/en.json": source("Go <b>slow</b>") };
  const { introduced } = await reviewChange(project("react-intl", source("Go slow"), code), changes);
  expect(lacking(introduced)).toHaveLength(5);
});
