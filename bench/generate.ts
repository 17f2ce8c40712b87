import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const LANGUAGES = "de es fr it ja nl pl pt ru sv".split(" ");
const REGIONS = ["", ..."AT BE BR CA CH LU MX US ZA".split(" ").map((region) => `-${region}`)];

/** One key in five has a variable and one in twenty a tag. Translations lack one key in fifty and break one in 500. */
function generateMessages(keys: number, locale: string): object {
  const groups = {};
  for (let n = 0; n < keys; n++) {
    const isSource = locale === "en";
    if (!isSource && n % 50 === 7) continue;
    const variable = n % 5 === 0 && (isSource || n % 500 !== 0) ? " for {{name}}" : "";
    const group = `group${Math.floor(n / 25)}`;
    groups[group] ??= {};
    groups[group][`key${n}`] = `Text number ${n} in ${locale}${variable}${n % 20 === 1 ? ", <1>linked</1>" : ""}`;
  }
  return groups;
}

/** An i18next project in a temporary folder, with up to 100 target locales. */
export function generateProject(keys: number, locales: number): string {
  const folder = mkdtempSync(join(tmpdir(), "i18n-doctor-bench-"));
  mkdirSync(join(folder, "locales"));
  const codes = REGIONS.flatMap((region) => LANGUAGES.map((language) => language + region)).slice(0, locales);
  for (const locale of ["en", ...codes]) {
    writeFileSync(join(folder, "locales", `${locale}.json`), JSON.stringify(generateMessages(keys, locale), null, 2));
  }
  return folder;
}
