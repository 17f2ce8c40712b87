import { CATEGORIES, type Category } from "../model/finding.js";
import { CONFIGURABLE_RULES } from "../rules/index.js";
import type { SubjectKind } from "../rules/rule.js";
import type { Analysis } from "./analysis.js";
import type { ScanContext } from "./context.js";

/** The categories whose rules are all turned off, or had nothing to look at. */
export function uncheckedCategories(analysis: Analysis, { config, options }: ScanContext): Category[] {
  const { results, catalogs, isCodeChecked } = analysis;
  const hasMessages = results.length > 0 && !options.skip?.health;
  const hasTranslations = catalogs.some(({ locales }) => locales.length > 0);
  // The published keys are listed as a catalog, though one that has no files to check.
  const hasPublishedKeys = catalogs.length > results.length;
  const isGiven: Record<SubjectKind, boolean> = {
    file: hasMessages,
    message: hasMessages,
    translation: hasTranslations,
    text: hasTranslations,
    "foreign-texts": hasTranslations,
    "extra-key": hasTranslations,
    "structure-conflict": hasTranslations,
    "absent-keys": hasTranslations,
    rewording: false,
    "hardcoded-text": isCodeChecked,
    "undefined-key": isCodeChecked,
    "incomplete-call": isCodeChecked,
    "unused-key": isCodeChecked,
    "unpublished-key": hasPublishedKeys,
    "unused-published-key": hasPublishedKeys,
  };
  const isOn = (id: string): boolean =>
    config.rules[id] !== "off" || config.overrides.some(({ rules }) => (rules[id] ?? "off") !== "off");
  const ran = CONFIGURABLE_RULES.filter(({ id, subject }) => isGiven[subject] && isOn(id));
  return CATEGORIES.filter((category) => !ran.some((rule) => rule.category === category));
}
