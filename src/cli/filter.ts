/** `--locale`, `--rule` and `--quiet`. */

import { anyLocale } from "../config/policy.js";
import type { RuleInfo } from "../model/finding.js";
import type { CatalogReport } from "../model/report.js";
import type { Filter } from "../report/filter.js";
import { RULES } from "../rules/index.js";
import { nearest } from "../text/nearest.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { Flags } from "./arguments.js";
import { UsageError } from "./usage-error.js";

const MOST_LISTED_LOCALES = 40;

export function ruleNamed(id: string): RuleInfo {
  const rule = RULES.find((it) => it.id === id);
  if (rule) return rule;
  const ids = RULES.map((it) => it.id);
  const meant = ids.find((it) => it.includes(id)) ?? nearest(id, ids, id.length / 2);
  const hint = meant ? ` Did you mean ${quote(meant)}?` : "";
  throw new UsageError(`There is no rule named ${quote(id)}.${hint} \`i18n-doctor explain\` lists them all.`);
}

/** An option may be repeated, and may hold several values between commas. */
function values(given: readonly string[] = []): string[] {
  return given.flatMap((value) => value.split(/[, ]+/)).filter(Boolean);
}

export function readFilter({ locale, rule, quiet = false }: Flags): Filter {
  return { locales: values(locale), rules: values(rule).map((id) => ruleNamed(id).id), errorsOnly: quiet };
}

/** A misspelt locale would show no finding, and so pass for a clean one. */
export function checkLocales({ locales }: Filter, catalogs: readonly CatalogReport[]): void {
  if (locales.length === 0 || catalogs.length === 0) return;
  const codes = new Set(catalogs.flatMap((it) => [it.sourceLocale, ...it.locales.map(({ locale }) => locale)]));
  const unknown = locales.find((pattern) => ![...codes].some(anyLocale([pattern])));
  if (unknown === undefined) return;
  const known = listed(
    [...codes].sort().map((code) => quote(code)),
    MOST_LISTED_LOCALES,
  );
  throw new UsageError(`No catalog has the locale ${quote(unknown)}. The project has ${known}.`);
}
