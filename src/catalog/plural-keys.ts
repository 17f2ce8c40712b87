/** Which keys are forms of one plural. A key that merely ends like a form is not. */

import type { Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import type { PluralScheme } from "../model/plural.js";
import type { PluralKey, PluralKeys, Runtime } from "../model/runtime.js";

export type PluralKeyReader = (entry: Entry) => PluralKey | undefined;

interface Match {
  readonly plural: PluralKey;
  readonly convention: PluralKeys;
}

/** The plural that a key would belong to, going by its ending alone. */
export function matchPluralKey(key: string, { pluralKeys = [] }: Runtime, entry?: Entry): Match | undefined {
  for (const convention of pluralKeys) {
    const plural = convention.match(key, entry);
    if (plural) return { plural, convention };
  }
  return undefined;
}

/** For each group, how many entries stand directly below it. */
function countMembers(entries: readonly Entry[]): Map<string, number> {
  const members = new Map<string, number>();
  for (const { key } of entries) {
    const parent = key.slice(0, Math.max(0, key.lastIndexOf(".")));
    members.set(parent, (members.get(parent) ?? 0) + 1);
  }
  return members;
}

/** For the source locale, which has only its own keys to go by. */
export function sourcePluralKeys(entries: readonly Entry[], runtime: Runtime): PluralKeyReader {
  const endings = new Map<Entry, PluralKey>();
  const candidates = new Map<string, Match & { forms: Map<string | undefined, Entry> }>();
  for (const entry of entries) {
    const match = matchPluralKey(entry.key, runtime, entry);
    if (!match) continue;
    const { key, label, scheme } = match.plural;
    endings.set(entry, match.plural);
    obtain(candidates, `${scheme.id} ${key}`, () => ({ ...match, forms: new Map() })).forms.set(label, entry);
  }
  if (candidates.size === 0) return () => undefined;
  const byKey = new Map(entries.map((entry) => [entry.key, entry]));
  const members = countMembers(entries);
  const schemes = new Map<string, PluralScheme>();
  for (const { plural, convention, forms } of candidates.values()) {
    const { key, scheme } = plural;
    if (convention.confirm({ scheme, forms, bare: byKey.get(key), members: members.get(key) ?? 0 }))
      schemes.set(key, scheme);
  }
  return (entry) => {
    const plural = endings.get(entry);
    return plural && schemes.get(plural.key) === plural.scheme ? plural : undefined;
  };
}

/** For a translation, which follows the source. */
export function translatedPluralKeys(source: ReadonlyMap<string, Unit>, runtime: Runtime): PluralKeyReader {
  return (entry) => {
    // Most keys are the source's own, and the others are few enough to be taken apart.
    if (source.has(entry.key)) return undefined;
    const plain = matchPluralKey(entry.key, runtime);
    const unit = plain && source.get(plain.plural.key);
    const match = unit?.entry.flags ? matchPluralKey(entry.key, runtime, unit.entry) : plain;
    if (!match || !unit) return undefined;
    const { plural, convention } = match;
    return (unit.plural ? unit.plural.scheme === plural.scheme : convention.allowsForms(unit.entry))
      ? plural
      : undefined;
  };
}
