import { expect, test } from "vitest";
import { keysOf, manifest, messages } from "../../../support/code.js";

const project = (code: string) => ({
  "package.json": manifest("i18next"),
  "locales/en/deck.json": messages("mast", "sail.main"),
  "locales/en/hold.json": messages("crate"),
  "src/a.tsx": code,
});
const HOOK = 'import { Trans, useTranslation } from "react-i18next"; const { t } = useTranslation(["deck", "hold"]);';

test.each([
  `${HOOK} t(($) => $.hold.crate); t((keys) => (a ? keys.mast : keys.sail[name]));`,
  `${HOOK} t(($) => { if (a) return $.mast; return $.hold.crate; }); <Trans t={t} i18nKey={($) => $.sail.main} />`,
  `${HOOK} t(($) => $.mast); export const labels = [($) => $.sail.main, ($) => $.hold.crate];`,
  'import { getT } from "next-i18next/server"; const { t } = await getT("deck"); t("mast"); t("sail.main"); t("hold:crate");',
])("every key is found in %s", async (code) => {
  expect(await keysOf(project(code))).toEqual([]);
});

test("a selector that misses in a later namespace is reported there", async () => {
  const code = `${HOOK} t(($) => $.mast); t(($) => $.sail.main); t(($) => $.hold.crate); t(($) => $.hold.keg);`;
  expect(await keysOf(project(code))).toEqual(["undefined hold:keg"]);
});
