/** How the keys of one locale stand to the source's, once plurals, fallbacks and unreadable files are accounted for. */

import { isAllBlank, isBlank } from "../model/blank.js";
import {
  ancestorsOf,
  type Bundle,
  type Catalog,
  entriesOf,
  locate,
  type Namespace,
  type Plural,
  type ReadFile,
  type Unit,
} from "../model/catalog.js";
import { joined } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { describeLocale, readsAlike } from "../model/locale.js";
import type { Location } from "../text/position.js";
import type { LocalePlurals } from "./plurals.js";

/** The locale that a key is in, or is absent from. */
export interface Target {
  readonly catalog: Catalog;
  readonly locale: string;
  /** The locale as a message names it, such as "Portuguese (pt-BR)". */
  readonly language: string;
}

/** A key that both the source and the locale have. */
export interface TranslatedKey {
  readonly kind: "translation";
  readonly target: Target;
  readonly source: Unit;
  readonly translation: Unit;
  /** The first of its entries that is empty or a draft, where the source needs a translation. */
  readonly blank: Entry | undefined;
}

/** A key that the source lacks. */
export interface ExtraKey {
  readonly kind: "extra-key";
  readonly target: Target;
  readonly translation: Unit;
  /** That part of the source cannot be read, so it may well have the key. */
  readonly mayBeInSource: boolean;
}

/** A key that is a text on one side and a group on the other. `translation` is the first unit at or below it. */
export interface StructureConflict {
  readonly kind: "structure-conflict";
  readonly target: Target;
  readonly translation: Unit;
  readonly key: string;
  readonly at: Location;
  readonly groupIn: "source" | "translation";
}

/** Keys that a locale lacks for one reason, and that follow each other in one source file. Often they are thousands. */
export interface AbsentKeys {
  readonly kind: "absent-keys";
  readonly target: Target;
  /**
   * Keys are `inherited` where a fallback has them or they need no translation, `unknown` where the locale's file is
   * unreadable, `displaced` where a structure conflict hides them, and `waived` where the project wants no report of them.
   */
  readonly status: "missing" | "inherited" | "unknown" | "displaced" | "waived";
  readonly file: ReadFile;
  readonly sources: readonly Unit[];
}

export type PresentKey = TranslatedKey | ExtraKey | StructureConflict;

export type KeyPair = PresentKey | AbsentKeys;

/** For each namespace, 1 at the place of each source unit whose translation is known to be sound. */
export type PassedKeys = ReadonlyMap<string, Uint8Array>;

/** Such as a bullet, an ellipsis or a zero-width space, which reads the same in the fallback language. */
const MERE_SIGN = /^[\p{P}\p{S}\p{Cf}]$/u;
/** So does a ratio or a size. A lone number does not, since it may be a setting, such as the first day of the week. */
const MERE_FIGURES = /^\d{1,4} ?[:x×] ?\d{1,4}$/;
const LONGEST_FIGURES = 11;

function needsTranslation(source: Unit): boolean {
  const { state, text } = source.entry;
  if (state === "exempt" || isAllBlank(source)) return false;
  return text.length > LONGEST_FIGURES || !(text.length > 2 ? MERE_FIGURES : MERE_SIGN).test(text);
}

function statusOfGap(source: Unit): AbsentKeys["status"] {
  if (source.entry.isWaived) return "waived";
  return needsTranslation(source) ? "missing" : "inherited";
}

function isUnread(namespace: Namespace | undefined, key: string): boolean {
  const covers = (part: { readonly key: string }): boolean =>
    part.key === "" || key === part.key || key.startsWith(`${part.key}.`);
  return namespace?.files.some(({ document }) => document.unread?.some(covers)) === true;
}

/** Whether the runtime has a use for a key that the project's source lacks. */
function needsNoSource({ key, file }: Unit, { runtime }: Catalog): boolean {
  if (file.isExempt) return true;
  return runtime.isOwnText?.(key) === true || runtime.needsNoSource?.(key, file.namespace) === true;
}

function hasGroup(namespace: Namespace | undefined, key: string): boolean {
  return namespace?.files.some(({ document }) => document.groups?.has(key)) === true;
}

function findConflict(translation: Unit, source: Namespace | undefined, target: Target): StructureConflict | undefined {
  const kind = "structure-conflict";
  if (hasGroup(source, translation.key)) {
    return {
      kind,
      target,
      translation,
      key: translation.key,
      at: locate(translation, translation.entry),
      groupIn: "source",
    };
  }
  const { groups } = translation.file.document;
  for (const key of groups?.size ? ancestorsOf(translation.key) : []) {
    const position = groups?.get(key);
    if (position && source?.units.has(key) && !hasGroup(source, key))
      return { kind, target, translation, key, at: locate(translation, position), groupIn: "translation" };
  }
  return undefined;
}

/** The keys of a translation that the source lacks. */
function findSurplus(own: Namespace, sources: Namespace | undefined, target: Target): (ExtraKey | StructureConflict)[] {
  const surplus: (ExtraKey | StructureConflict)[] = [];
  const conflicts = new Set<string>();
  own.units.forEach((translation, id) => {
    if (sources?.units.has(id)) return;
    const conflict = findConflict(translation, sources, target);
    if (!conflict) {
      const mayBeInSource =
        sources?.isIncomplete === true ||
        isUnread(sources, translation.key) ||
        needsNoSource(translation, target.catalog);
      surplus.push({ kind: "extra-key", target, translation, mayBeInSource });
    } else if (!conflicts.has(conflict.key) && !isBlank(translation.entry)) {
      // Platforms write an untranslated group as an empty value, which is no conflict.
      conflicts.add(conflict.key);
      surplus.push(conflict);
    }
  });
  return surplus;
}

function findBlankForm(unit: Unit, { scheme, forms }: Plural, plurals: LocalePlurals): Entry | undefined {
  const blanks = entriesOf(unit).filter(isBlank);
  if (blanks.length === 0 || blanks.length === forms.length) return blanks[0];
  const usage = plurals.usage({ scheme, branches: forms }, unit.file);
  const isEveryday = (n: number): boolean => Number.isInteger(n) && n < 1_000_000;
  return forms.find(({ entry }, index) => isBlank(entry) && usage?.numbers[index]?.some(isEveryday))?.entry;
}

/** The first empty or unreviewed entry that a user can get. */
function findBlank(unit: Unit, plurals: LocalePlurals): Entry | undefined {
  const { entry, plural } = unit;
  if (entry.state === "unreviewed") return entry;
  const draft = entry.variations && entriesOf(unit).find(({ state }) => state === "unreviewed");
  if (draft) return draft;
  if (plural) return findBlankForm(unit, plural, plurals);
  return isBlank(entry) ? entry : undefined;
}

function pairUnits(source: Unit, translation: Unit, target: Target, plurals: LocalePlurals): TranslatedKey {
  const found = findBlank(translation, plurals);
  // A space may be the translation of a mere sign, such as a thousands separator.
  const isSign = found && found.text !== "" && !found.state && !/\p{L}/u.test(source.entry.text);
  const blank = found && !isSign && needsTranslation(source) ? found : undefined;
  return { kind: "translation", target, source, translation, blank };
}

/** Returns a function that tells why the namespace `own` lacks a source key. `parents` are its fallbacks. */
function absenceReasons(
  { catalog, locale }: Target,
  own: Namespace | undefined,
  parents: readonly Namespace[],
  surplus: readonly KeyPair[],
): (source: Unit, id: string) => AbsentKeys["status"] {
  if (own?.isIncomplete) return () => "unknown";
  const conflicts = new Set(surplus.flatMap((pair) => (pair.kind === "structure-conflict" ? pair.key : [])));
  const isCovered = readsAlike(locale, catalog.sourceLocale) || parents.some((parent) => parent.isIncomplete);
  const hasUnread = own?.files.some(({ document }) => document.unread?.length);
  return (source, id) => {
    const { key } = source;
    if (conflicts.size > 0 && [key, ...ancestorsOf(key)].some((it) => conflicts.has(it))) return "displaced";
    if (isCovered || (hasUnread && isUnread(own, key)) || parents.some(({ units }) => units.has(id)))
      return "inherited";
    return statusOfGap(source);
  };
}

function pairNamespace(
  name: string,
  bundles: readonly [Bundle, ...Bundle[]],
  target: Target,
  plurals: LocalePlurals,
  passed: Uint8Array | undefined,
): KeyPair[] {
  const sources = target.catalog.source.namespaces.get(name);
  const [own, ...parents] = bundles.map(({ namespaces }) => namespaces.get(name));
  const surplus = own ? findSurplus(own, sources, target) : [];
  const whyAbsent = absenceReasons(
    target,
    own,
    parents.filter((parent) => parent !== undefined),
    surplus,
  );
  const pairs: KeyPair[] = [];
  let absent: (AbsentKeys & { sources: Unit[] }) | undefined;
  let index = 0;
  sources?.units.forEach((source, id) => {
    if (passed?.[index++] === 1) {
      absent = undefined;
      return;
    }
    const translation = own?.units.get(id);
    if (translation) {
      absent = undefined;
      pairs.push(pairUnits(source, translation, target, plurals));
      return;
    }
    const status = whyAbsent(source, id);
    if (absent?.status === status && absent.file === source.file) absent.sources.push(source);
    else {
      absent = { kind: "absent-keys", target, status, file: source.file, sources: [source] };
      pairs.push(absent);
    }
  });
  return pairs.concat(surplus);
}

/** Every key of the source and of the first of `bundles`, but for those that have `passed`. The others are its fallbacks, nearest first. */
export function pairKeys(
  catalog: Catalog,
  bundles: readonly [Bundle, ...Bundle[]],
  plurals: LocalePlurals,
  passed?: PassedKeys,
): KeyPair[] {
  const [{ locale, namespaces }] = bundles;
  const target = { catalog, locale, language: describeLocale(locale) };
  const names = new Set([...catalog.source.namespaces.keys(), ...namespaces.keys()]);
  return joined([...names].map((name) => pairNamespace(name, bundles, target, plurals, passed?.get(name))));
}
