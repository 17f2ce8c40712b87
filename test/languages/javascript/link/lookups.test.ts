import { expect, test } from "vitest";
import { keysOf, manifest, messages } from "../../../support/code.js";

const project = (helper: string, code: string, more = {}) => ({
  "package.json": manifest("next-intl"),
  "messages/en.json": messages("pier.open", "pier.shut", "hut.open"),
  "src/lib/text.ts": `import { useTranslations } from "next-intl"; import i18next from "i18next";\n${helper}`,
  "src/lib/index.ts": `export * from "./text";`,
  "src/app/page.tsx": code,
  ...more,
});

test.each([
  [
    "a hook that returns a translator",
    `export function usePier() { const t = useTranslations("pier"); return { t }; }`,
    `import { usePier } from "@/lib"; const { t } = usePier(); t("open"); t("shut"); t("gone");`,
  ],
  [
    "a hook that takes the scope",
    "export const useText = (scope) => useTranslations(scope);",
    `import { useText } from "../lib/text.js"; const say = useText("pier"); say("open"); say("shut"); say("gone");`,
  ],
  [
    "a closure that adds a prefix",
    "export function useScoped(scope) { const t = useTranslations(); return useCallback((key) => t(`${scope}.${key}`), []); }",
    `import * as lib from "~/lib"; const say = lib.useScoped("pier"); say("open"); say("shut"); say("gone");`,
  ],
  [
    "a helper that shows the text",
    "export default function warn(key) { show(i18next.t(key)); }",
    `import warn from "lib/text"; warn("pier.open"); warn("pier.shut"); warn("pier.gone");`,
  ],
  [
    "keys kept in another module",
    `export enum Keys { Gone = "pier.gone" } export const keys = { open: "pier.open", shut: "pier.shut" } as const;`,
    `import { Keys, keys } from "@/lib"; import { t } from "i18next"; t(keys.open); t(Keys.Gone);`,
  ],
  [
    "CommonJS",
    "module.exports = { say: (key) => i18next.t(key) };",
    `const { say } = require("../lib/text"); say("pier.open"); say("pier.shut"); say("pier.gone");`,
  ],
])("follows %s", async (_, helper, code) => {
  expect(await keysOf(project(helper, code))).toEqual(["orphan hut.open", "undefined pier.gone"]);
});

test("follows a hook that picks the first of its namespaces", async () => {
  const files = {
    "locales/en/pier.json": messages("open"),
    "locales/en/hut.json": messages("shut"),
    "src/i18n.js": `import i18next from "i18next";
      export const useText = async (lng, ns, options = {}) => ({ t: i18next.getFixedT(lng, Array.isArray(ns) ? ns[0] : ns, options.keyPrefix) });`,
    "src/page.js": `import { useText } from "./i18n"; const { t } = await useText(lng, "pier"); t("open"); t("shut");`,
  };
  expect(await keysOf(files)).toEqual(["undefined pier:shut"]);
});

test("a helper that copes with an absent key is let be", async () => {
  const helper = "export const label = (key) => (i18next.exists(key) ? i18next.t(key) : key);";
  const code = `import { label } from "@/lib"; label("pier.open"); label("pier.shut"); label("hut.open"); label("raw");`;
  expect(await keysOf(project(helper, code))).toEqual([]);
});

test("msg() reads a key of a group", async () => {
  const helper = "export const msg = (group, key, fallback) => group?.[key] ?? fallback ?? key;";
  const code = `import { msg } from "@/lib";
    export function Page({ messages }) {
      const pier = messages?.pier;
      return [msg(messages.pier, "open"), msg(pier, "shut", "Shut"), msg(messages.pier, "gone")];
    }`;
  expect(await keysOf(project(helper, code))).toEqual(["orphan hut.open", "undefined? pier.gone"]);
});

test("the config names more functions", async () => {
  const code = `app.words.get("pier.open"); app.words.get("pier.shut"); app.words.get("pier.gone");`;
  const config = { ".i18n-doctor.yml": "functions: [words.get]\n" };
  expect(await keysOf(project("", code, config))).toEqual(["orphan hut.open", "undefined pier.gone"]);
  expect(await keysOf(project("", code))).toEqual([]);
});

test("a home-made `t` gives errors once nearly all of its keys are seen to exist", async () => {
  const files = (count: number) => {
    const keys = Array.from({ length: count }, (_, n) => `k.n${n}`);
    return {
      "locales/en.json": messages(...keys),
      "src/i18n.js": "export const t = (path) => find(path);",
      "src/a.js": `import { t } from "./i18n"; ${[...keys, "k.gone"].map((key) => `t("${key}");`).join("")}`,
    };
  };
  expect(await keysOf(files(3))).toEqual(["undefined? k.gone"]);
  expect(await keysOf(files(12))).toEqual(["undefined k.gone"]);
});

test("modules and functions that go round in circles end", async () => {
  const helper = `export * from "./index"; export const a = (k) => b(k + k) + b(k); export const b = (k) => a(k) + i18next.t(k);
    export const o = { ...p }; export const p = { ...o };`;
  const code = `import { a, o, none } from "@/lib"; import { t } from "i18next"; a(x); t(o.k); t(none); t("pier.open"); t("pier.gone");`;
  expect(await keysOf(project(helper, code))).toContain("undefined pier.gone");
});
