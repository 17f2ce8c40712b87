import type { Finding } from "../model/finding.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { CONFIGURABLE_RULES } from "./index.js";

function distinct(values: readonly (string | undefined)[]): string[] {
  return [...new Set(values)].flatMap((value) => (value === undefined ? [] : quote(value, 80)));
}

/** What several findings of a rule have in common, where it can be said without any one's details. */
export function summaryFor({ rule }: Finding): string | undefined {
  return CONFIGURABLE_RULES.find(({ id }) => id === rule)?.summary;
}

/** One message for findings of one rule that say the same. It names at most `mostLocales`. */
export function groupMessage([first, ...others]: readonly [Finding, ...Finding[]], mostLocales?: number): string {
  if (others.length === 0) return first.message;
  const summary = summaryFor(first);
  if (!summary) {
    const locales = distinct(others.map(({ locale }) => locale).filter((locale) => locale !== first.locale));
    const more =
      locales.length > 0
        ? `${counted(locales.length, "more locale")}: ${listed(locales, mostLocales)}`
        : counted(others.length, "more form");
    return `${first.message.replace(/\.$/, "")}. The same in ${more}.`;
  }
  const keys = distinct([first, ...others].map(({ key }) => key));
  const locales = distinct([first, ...others].map(({ locale }) => locale));
  const where =
    locales.length === 1 ? locales.join() : `${counted(locales.length, "locale")}: ${listed(locales, mostLocales)}`;
  return keys.length === 1
    ? `${keys.join()} is ${summary} ${where}.`
    : `${counted(keys.length, "key")} (${listed(keys, 4)}) are ${summary} ${where}.`;
}
