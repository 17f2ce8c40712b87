/** Writes out the English name of every language code that this Node.js knows, and what languages call themselves. */

import { writeFileSync } from "node:fs";
import { groupBy } from "../src/model/collections.js";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const longer = (codes: string[]): string[] => codes.flatMap((code) => LETTERS.map((letter) => code + letter));
const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
const known = [...longer(LETTERS), ...longer(longer(LETTERS))].filter((code) => names.of(code));
const lines = [...groupBy(known, (code) => names.of(code))].map(([name, codes]) => ` ${codes.join(" ")} =${name}`);

writeFileSync(
  new URL("../src/model/language-names.ts", import.meta.url),
  `/**
 * Written by \`npm run languages\`. Each line has the codes of one language, between spaces, and its English name.
 * The data is that of CLDR ${process.versions.cldr}: © Unicode, Inc., under the Unicode License v3 (https://www.unicode.org/license.txt).
 */
export const LANGUAGE_NAMES = \`
${lines.join("\n")}
\`;
`,
);

const ownName = (code: string): string[] =>
  Intl.DisplayNames.supportedLocalesOf(code).flatMap(
    (locale) => new Intl.DisplayNames(locale, { type: "language" }).of(code) ?? [],
  );
const ownWords = [...longer(LETTERS), "fil", "ast", "kab", "ckb", "yue"]
  .flatMap(ownName)
  .flatMap((name) => name.toLowerCase().match(/[\p{L}\p{M}]+/gu) ?? []);

writeFileSync(
  new URL("../src/languages/common/own-language-names.ts", import.meta.url),
  `/**
 * Written by \`npm run languages\`: the words by which languages name themselves, in lower case.
 * The data is that of CLDR ${process.versions.cldr}: © Unicode, Inc., under the Unicode License v3 (https://www.unicode.org/license.txt).
 */
export const OWN_LANGUAGE_NAMES = \`${[...new Set(ownWords)].join(" ").replace(/(.{90,}?) /g, "$1\n")}\`;
`,
);
