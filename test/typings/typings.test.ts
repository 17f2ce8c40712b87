import { spawnSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { declareTypes } from "../../src/typings/typings.js";
import { dependingOn } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";
import { WorkTree } from "../support/work-tree.js";

const MODULES = fileURLToPath(new URL("../../node_modules", import.meta.url));
const ODD = '"; } export const x = 1; /* */ ` \\ \n\u2028\u202e';
const COMPILER = { strict: true, noEmit: true, skipLibCheck: true, module: "preserve", lib: ["es2022"], types: [] };

/** Each line under `wrong` must be an error of its own, and nothing else may be. */
async function expectToCompile(files, { setUp, right, wrong }) {
  const { text } = await declareTypes(snapshotOf(files), {});
  const calls = [setUp, ...right, ...wrong.flatMap((line) => ["// @ts-expect-error", line])].join("\n");
  // As a `.ts` file the declarations are checked too, which `skipLibCheck` would spare them.
  const tree = new WorkTree({ "keys.ts": text, "calls.ts": calls, "tsconfig.json": { compilerOptions: COMPILER } });
  symlinkSync(MODULES, tree.path("node_modules"), "junction");
  const { status, stdout } = spawnSync(process.execPath, [`${MODULES}/typescript/bin/tsc`], {
    cwd: tree.dir,
    encoding: "utf8",
  });
  expect([stdout, status]).toEqual(["", 0]);
  expect(text).not.toMatch(/[\u2028\u202e]/);
}

test("i18next, with namespaces, plurals, contexts, lists and its set-up", () =>
  expectToCompile(
    {
      ...dependingOn("react-i18next"),
      "src/i18n.ts":
        'import i18n from "i18next"; i18n.init({ defaultNS: "shop", interpolation: { defaultVariables: { app: "A" } } });',
      "locales/en/admin.json": { users: "Users" },
      "locales/en/shop.json": {
        cart: { hello: "Hello, {{name}}!", item_one: "{{count}} item", item_other: "{{count}} items" },
        "flat.key": "{{who}} uses {{app}}",
        friend_male: "Boyfriend",
        due: "Due {{day, weekday}}",
        steps: ["One", "Two"],
        [ODD]: ODD,
      },
    },
    {
      setUp: 'import i18n, { t } from "i18next";',
      right: [
        't("cart.hello", { name: "Ada" }).length; t("cart.item", { count: 2 }); t("flat.key", { who: "Ada" }).length;',
        't("admin:users"); i18n.getFixedT(null, "admin")("users"); i18n.getFixedT(null, "shop", "cart")("item", { count: 1 });',
        't("friend", { context: "male" }); t("due", { day: new Date() }); t("steps.1"); t("steps", { returnObjects: true }).map(String);',
        `t(${JSON.stringify(ODD)});`,
      ],
      wrong: ['t("cart.helo");', 't("users");', 't("cart.hello", { nme: "Ada" });', 't("flat.key", { app: "B" });'],
    },
  ));

test("i18next, with sentences as keys", () =>
  expectToCompile(
    {
      ...dependingOn("i18next"),
      "locales/en.json": { Done: "Done", "Done.": "Done.", "Note: {{a}}. Bye": "Note: {{a}}. Bye" },
    },
    {
      setUp: 'import { t } from "i18next";',
      right: ['t("Done").length; t("Done.").length; t("Note: {{a}}. Bye", { a: 1 }).length;'],
      wrong: ['t("Done!");', 't("Note: {{a}}. Bye", { b: 1 });'],
    },
  ));

const ICU = {
  hello: "Hello, {name}!",
  items: "{n, plural, one {# item} other {# items}}",
  terms: "Our <link>terms</link>",
  broken: "{",
};

// next-intl exports these very types, and would bring all of Next.js with it.
test("use-intl, with a file for each namespace", () =>
  expectToCompile(
    { ...dependingOn("use-intl"), "messages/en/Cart.json": ICU, "messages/en/Home.json": { title: "Home", odd: ODD } },
    {
      setUp: 'import { useTranslations } from "use-intl"; const t = useTranslations("Cart");',
      right: [
        't("hello", { name: "Ada" }); t("items", { n: 2 }); t.rich("terms", { link: (text) => text }); t.raw("broken");',
        'useTranslations()("Home.title");',
      ],
      wrong: ['t("helo");', 't("hello");', 't("items", { n: "2" });', 'useTranslations("Crat");'],
    },
  ));

test("react-intl", () =>
  expectToCompile(
    {
      ...dependingOn("react-intl"),
      "lang/en.json": { ...ICU, "home.title": "Home", due: "{day, date}", [ODD]: "Odd" },
    },
    {
      setUp:
        'import { createElement } from "react"; import { FormattedMessage, useIntl } from "react-intl"; const f = useIntl().formatMessage;',
      right: [
        'f({ id: "home.title" }); f({ id: "hello" }, { name: "Ada" }); f({ id: "hello" }, { name: createElement("b") });',
        'f({ id: "items" }, { n: 2 }); f({ id: "terms" }, { link: (text) => createElement("a", {}, text) }); f({ id: "due" }, { day: new Date() });',
        `f({ id: "broken" }); f({ id: ${JSON.stringify(ODD)} }); FormattedMessage({ id: "home.title" });`,
      ],
      wrong: [
        'f({ id: "home.titel" });',
        'f({ id: "hello" });',
        'f({ id: "items" }, { n: "2" });',
        'FormattedMessage({ id: "helo" });',
      ],
    },
  ));

test("vue-i18n", () =>
  expectToCompile(
    {
      ...dependingOn("vue-i18n"),
      "locales/en.json": { cart: { hello: "Hello, {name}!", cars: "car | {n} cars", list: "{0}" }, [ODD]: "Odd" },
    },
    {
      setUp:
        'import { createI18n, useI18n } from "vue-i18n"; const { t, locale } = useI18n(); declare const computed: string;',
      right: [
        't("cart.hello", { name: "Ada" }).length; t("cart.cars", 2); t("cart.list", ["a"]); locale.value = "de";',
        `t(computed); t(\`cart.\${computed}\`, { a: 1 }); t(computed ? "cart.cars" : "cart.list"); t(${JSON.stringify(ODD)});`,
        'useI18n({ messages: { en: { own: "Own" } } }).t("own");',
        'createI18n({ legacy: false, locale: "en", messages: { de: { cart: { cars: "Auto" } } } }).global.locale.value = "de";',
      ],
      wrong: ['t("cart.helo");', 't("cart");', 't("cart.hello");', 't("cart.hello", { nme: "Ada" });'],
    },
  ));

test("merges the files where the code's keys do not start with their names", async () => {
  const { text } = await declareTypes(
    snapshotOf({
      ...dependingOn("next-intl"),
      "messages/en/shop.json": { Cart: { title: "Cart" } },
      "page.tsx": 'import { useTranslations } from "next-intl"; const t = useTranslations("Cart"); t("title");',
    }),
    {},
  );
  expect(text).toMatch(/declare module "next-intl".*SourceMessages = \{\n {2}"Cart": \{/s);
});

const EN = { "locales/en.json": { hello: "Hello" } };

test.each([
  [{}, undefined, "No translation files"],
  [
    EN,
    undefined,
    "Cannot tell which library the project uses. `--library` takes `i18next`, `next-intl`, `react-intl` and `vue-i18n`.",
  ],
  [EN, "gettext", "There are no types for `gettext`"],
  [{ "locales/en.json": "{\n,", "locales/de.json": { a: "A" } }, "i18next", "`locales/en.json:2` cannot be read"],
  [
    { "apps/a/locales/en.json": { a: "A" }, "apps/b/locales/en.json": { b: "B" } },
    "i18next",
    "several packages: `apps/a/` and `apps/b/`",
  ],
])("says why there are no types in case %#", async (files, library, message) => {
  await expect(declareTypes(snapshotOf(files), { library })).rejects.toThrow(message);
});
