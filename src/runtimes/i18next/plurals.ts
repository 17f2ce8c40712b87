/** i18next spreads a plural over keys with suffixes: CLDR's categories, or until version 21 `_plural` and numbers. */

import { PLURAL_CATEGORIES, type PluralRules, type PluralScheme } from "../../model/plural.js";
import type { PluralCandidate, PluralKeys } from "../../model/runtime.js";
import { nearest } from "../../text/nearest.js";
import { isSingularAndPlural, showsCount } from "../common/plural-groups.js";
import { formPosition, isRegular } from "../common/plural-schemes.js";

const POSITIONS = ["0", "1", "2", "3", "4", "5"];

/** Where a form is absent, i18next tries the key with no suffix, and never `_other`. */
const SUFFIXED = { inheritsForms: true, spell: (label: string): string => `_${label}` };

const CARDINAL: PluralScheme = {
  ...SUFFIXED,
  id: "i18next",
  type: "cardinal",
  selector: ({ rules }) =>
    rules && ((n) => ({ special: n === 0 ? ["zero"] : [], own: rules.select(n), fallbacks: [""] })),
};

const ORDINAL: PluralScheme = {
  ...SUFFIXED,
  id: "i18next-ordinal",
  type: "ordinal",
  selector: ({ rules }) => rules && ((n) => ({ own: rules.select(n), fallbacks: [""] })),
};

function numberedLabels(rules: PluralRules | undefined): string[] | undefined {
  if (!rules || !isRegular(rules)) return undefined;
  return rules.everyday.length === 2 ? ["", "plural"] : POSITIONS.slice(0, rules.everyday.length);
}

/** i18next's JSON format v3. */
const NUMBERED: PluralScheme = {
  ...SUFFIXED,
  id: "i18next-v3",
  type: "cardinal",
  selector({ rules, labels: written }) {
    // Platforms number three forms in French and the like, for CLDR's `many`. Only a project's own rule can read those.
    const labels = rules?.everyday.length === 2 && written.includes("2") ? undefined : numberedLabels(rules);
    return rules && labels && ((n) => ({ own: labels[formPosition(rules, n)] as string, fallbacks: [""] }));
  },
  neededLabels: ({ rules }) => numberedLabels(rules),
};

/** English has no numbered forms, but a source language with three or more has. */
function isNumberedPlural({ forms, bare }: PluralCandidate): boolean {
  if (forms.has("plural")) return bare !== undefined;
  return !bare && [...forms.values()].some(showsCount) && ["0", "1", "2"].every((label) => forms.has(label));
}

function isCardinalPlural({ forms, bare }: PluralCandidate): boolean {
  const hasCount = [...forms.values()].some(showsCount);
  const other = forms.get("other");
  if (!other) return hasCount && forms.size === 1 && forms.has("one") && !bare;
  if (hasCount) return true;
  // An extractor adds an empty `_other` to any key that ends in `_one`, as in "repeat one".
  if (other.text === "") return false;
  // A bare key beside `_other` is its singular only if the two texts are nearly the same.
  if (bare && forms.size === 1) return nearest(bare.text, [other.text], 3) !== undefined;
  return isSingularAndPlural(forms);
}

export const pluralSuffixes: PluralKeys = {
  kind: "suffix",
  match(written) {
    // `lastIndexOf` is slow, and few keys have an underscore.
    const underscore = written.includes("_") ? written.lastIndexOf("_") : -1;
    if (underscore <= 0) return undefined;
    const [key, label] = [written.slice(0, underscore), written.slice(underscore + 1)];
    if (label === "plural" || POSITIONS.includes(label)) return { key, label, scheme: NUMBERED };
    if (!PLURAL_CATEGORIES.includes(label)) return undefined;
    return { key, label, scheme: key.endsWith("_ordinal") ? ORDINAL : CARDINAL };
  },
  confirm(candidate) {
    if (candidate.scheme === NUMBERED) return isNumberedPlural(candidate);
    return candidate.scheme === ORDINAL ? candidate.forms.has("other") : isCardinalPlural(candidate);
  },
  allowsForms: showsCount,
};

/** The forms are still paired as their writers meant them, so that one finding says what is wrong. */
const UNREAD_NUMBERED: PluralScheme = {
  ...NUMBERED,
  id: "i18next-v3-unread",
  check({ labels }) {
    const label = labels.find((it) => it !== "");
    if (label === undefined) return undefined;
    return {
      kind: "v3-suffix",
      reason: `has the suffix \`_${label}\`, which i18next 24 and later never read, so no number gets that form`,
      remedy: "Use the suffixes of CLDR's categories, such as `_one` and `_other`.",
      disablesForms: true,
    };
  },
};

/** Version 24 dropped `compatibilityJSON: "v3"`. */
export const suffixesSince24: PluralKeys = {
  ...pluralSuffixes,
  match(key) {
    const plural = pluralSuffixes.match(key);
    return plural?.scheme === NUMBERED ? { ...plural, scheme: UNREAD_NUMBERED } : plural;
  },
  confirm: (candidate) =>
    candidate.scheme === UNREAD_NUMBERED ? isNumberedPlural(candidate) : pluralSuffixes.confirm(candidate),
};
