import { scanFiles } from "./engine.js";

/** The findings of a project without its code, as `severity rule key`. */
export async function findingsIn(files) {
  const { diagnostics } = await scanFiles(files, { skip: { code: true } });
  return diagnostics.map(({ severity, rule, key }) => [severity, rule, key].filter(Boolean).join(" "));
}

/** The catalogs of a project, as `pattern source: locales`. */
export async function catalogsIn(files) {
  const { catalogs } = await scanFiles(files, { skip: { code: true } });
  return catalogs.map(
    ({ pattern, sourceLocale, locales }) =>
      `${pattern} ${sourceLocale}: ${locales.map(({ locale }) => locale).join(" ")}`,
  );
}

export const MISMATCH = ["error placeholder-mismatch m"];
export const DOUBT = ["warning placeholder-mismatch m"];
export const INVALID = ["error invalid-message m"];
