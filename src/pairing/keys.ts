import {
  type Bundle,
  type Catalog,
  entriesOf,
  locate,
  type Namespace,
  type ReadFile,
  type Unit,
  unitId,
  unitsIn,
} from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { readsAlike } from "../model/locale.js";
import type { Location } from "../text/position.js";
import { isAllBlank, isBlank } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";
import { type Sieved, SOUND } from "./sieve.js";

interface Basics {
  readonly catalog: Catalog;
  readonly locale: string;
}

/** How a key that a locale has stands to the source, once plurals and unreadable files are taken into account. */
export type KeyPair = Basics &
  (
    | { readonly status: "translated"; readonly source: Unit; readonly translation: Unit }
    | { readonly status: "blank"; readonly source: Unit; readonly translation: Unit; readonly blank: Entry }
    /** `stray`: not in the source, which says nothing since the source cannot be read there. */
    | { readonly status: "extra" | "stray"; readonly source?: undefined; readonly translation: Unit }
    /** A text on one side and a group on the other. The source keys that it hides are `displaced`. */
    | { readonly status: "clash"; readonly source?: never; readonly translation: Unit; readonly clash: Clash }
  );

/** Keys that a locale lacks for one reason, and that follow each other in one source file. Often they are thousands. */
export interface Absence extends Basics {
  /** `inherited`: a fallback has them, or they need no translation. `unknown`: the locale's file is unreadable. */
  readonly status: "missing" | "inherited" | "unknown" | "displaced";
  readonly file: ReadFile;
  readonly sources: readonly Unit[];
  readonly translation?: undefined;
}

export interface Clash {
  readonly key: string;
  readonly at: Location;
  readonly groupIn: "source" | "translation";
}

export function* ancestorsOf(key: string): Iterable<string> {
  for (let dot = key.indexOf(".", 1); dot !== -1; dot = key.indexOf(".", dot + 1)) yield key.slice(0, dot);
}

function isAtOrBelow(key: string, groups: ReadonlySet<string>): boolean {
  for (const ancestor of ancestorsOf(key)) if (groups.has(ancestor)) return true;
  return groups.has(key);
}

function isInAny(namespaces: readonly Namespace[], { key, context }: Unit): boolean {
  return namespaces.some(({ units }) => units.has(unitId(key, context)));
}

function isUnread(namespace: Namespace | undefined, key: string): boolean {
  const covers = (part: { readonly key: string }): boolean =>
    part.key === "" || key === part.key || key.startsWith(`${part.key}.`);
  return namespace?.files.some(({ document }) => document.unread?.some(covers)) === true;
}

function hasGroup(namespace: Namespace | undefined, key: string): boolean {
  return namespace?.files.some(({ document }) => document.groups?.has(key)) === true;
}

function clashOf(extra: Unit, source: Namespace | undefined): Clash | undefined {
  if (hasGroup(source, extra.key)) return { key: extra.key, at: locate(extra, extra.entry), groupIn: "source" };
  const { groups } = extra.file.document;
  for (const key of groups?.size ? ancestorsOf(extra.key) : []) {
    const position = groups?.get(key);
    if (position && source?.units.has(key) && !hasGroup(source, key))
      return { key, at: locate(extra, position), groupIn: "translation" };
  }
  return undefined;
}

/** The first empty or unreviewed entry that a user can get. */
function blankIn(unit: Unit, locale: string): Entry | undefined {
  if (unit.entry.state === "unreviewed") return unit.entry;
  const draft = unit.entry.variations && entriesOf(unit).find(({ state }) => state === "unreviewed");
  if (draft) return draft;
  if (!unit.plural) return isBlank(unit.entry) ? unit.entry : undefined;
  const { scheme, forms } = unit.plural;
  const blanks = entriesOf(unit).filter(isBlank);
  if (blanks.length === 0 || blanks.length === forms.length) return blanks[0];
  const branches = forms.map(({ label }) => ({
    label,
    content: { variables: [], tags: [], references: [], choices: [] },
  }));
  const reach = reachOf({ scheme, branches }, locale, unit.file.document.pluralForms);
  const isEveryday = (n: number): boolean => Number.isInteger(n) && n < 1_000_000;
  return forms.find(({ entry }, index) => isBlank(entry) && reach?.numbers[index]?.some(isEveryday))?.entry;
}

/** Such as a bullet or an ellipsis, which reads the same in the fallback language. */
const MERE_SIGN = /^[\p{P}\p{S}]$/u;

function needsTranslation(source: Unit): boolean {
  const { state, text } = source.entry;
  return state !== "exempt" && !isAllBlank(source) && (text.length > 2 || !MERE_SIGN.test(text));
}

/** The keys of a translation that the source lacks, and among them the keys at which the two clash. */
function surplusOf(
  own: Namespace,
  sources: Namespace | undefined,
  { catalog, locale }: Basics,
): { pairs: KeyPair[]; clashes: Set<string> } {
  const pairs: KeyPair[] = [];
  const clashes = new Set<string>();
  own.units.forEach((translation, id) => {
    if (sources?.units.has(id)) return;
    const clash = clashOf(translation, sources);
    if (!clash) {
      const isStray = sources?.isIncomplete || isUnread(sources, translation.key);
      pairs.push({ catalog, locale, status: isStray ? "stray" : "extra", source: undefined, translation });
    } else if (!clashes.has(clash.key) && !isBlank(translation.entry)) {
      // Platforms write an untranslated group as an empty value, which is no clash.
      clashes.add(clash.key);
      pairs.push({ catalog, locale, status: "clash", translation, clash });
    }
  });
  return { pairs, clashes };
}

function pairOf(source: Unit, translation: Unit, catalog: Catalog, locale: string): KeyPair {
  const blank = blankIn(translation, locale);
  // A space may be the translation of a mere sign, such as a thousands separator.
  const isSign = blank && blank.text !== "" && !blank.state && !/\p{L}/u.test(source.entry.text);
  if (blank && !isSign && needsTranslation(source))
    return { catalog, locale, status: "blank", source, translation, blank };
  return { catalog, locale, status: "translated", source, translation };
}

/** The source's units that are not marked as sound. */
function unsettled(units: readonly Unit[], sound: Uint8Array | undefined): readonly Unit[] {
  if (!sound) return units;
  const rest: Unit[] = [];
  for (let index = 0, { length } = units; index < length; index++) {
    if (sound[index] !== SOUND) rest.push(units[index] as Unit);
  }
  return rest;
}

function pairNamespace(
  name: string,
  catalog: Catalog,
  bundle: Bundle,
  parents: readonly Bundle[],
  sound: Uint8Array | undefined,
): (KeyPair | Absence)[] {
  const { locale } = bundle;
  const sources = catalog.source.namespaces.get(name);
  const own = bundle.namespaces.get(name);
  const units = unsettled(sources ? unitsIn(sources) : [], sound);
  const translations = own?.units.size ? units.map(({ key, context }) => own.units.get(unitId(key, context))) : [];
  const hasSurplus = own && translations.filter(Boolean).length < own.units.size;
  const surplus = hasSurplus ? surplusOf(own, sources, { catalog, locale }) : undefined;
  const clashes = surplus?.clashes.size ? surplus.clashes : undefined;
  const inherited = parents.flatMap((parent) => parent.namespaces.get(name) ?? []);
  const isCovered = readsAlike(locale, catalog.sourceLocale) || inherited.some((parent) => parent.isIncomplete);
  const hasUnread = own?.files.some(({ document }) => document.unread?.length);
  const isIncomplete = own?.isIncomplete;

  function statusOfAbsent(source: Unit): Absence["status"] {
    if (isIncomplete) return "unknown";
    if (clashes && isAtOrBelow(source.key, clashes)) return "displaced";
    if (isCovered || !needsTranslation(source) || (hasUnread && isUnread(own, source.key))) return "inherited";
    return inherited.length > 0 && isInAny(inherited, source) ? "inherited" : "missing";
  }

  const pairs: (KeyPair | Absence)[] = [];
  let absence: (Absence & { sources: Unit[] }) | undefined;
  units.forEach((source, index) => {
    const translation = translations[index];
    if (translation) {
      absence = undefined;
      pairs.push(pairOf(source, translation, catalog, locale));
      return;
    }
    const status = statusOfAbsent(source);
    if (absence?.status === status && absence.file === source.file) absence.sources.push(source);
    else {
      absence = { catalog, locale, status, file: source.file, sources: [source] };
      pairs.push(absence);
    }
  });
  return surplus ? pairs.concat(surplus.pairs) : pairs;
}

/** Every key of the source and of `bundle` but those found `sound`, by namespace. `parents` are its fallbacks. */
export function pairKeys(
  catalog: Catalog,
  bundle: Bundle,
  parents: readonly Bundle[],
  sound?: Sieved["sound"],
): (KeyPair | Absence)[][] {
  const names = new Set([...catalog.source.namespaces.keys(), ...bundle.namespaces.keys()]);
  return [...names].map((name) => pairNamespace(name, catalog, bundle, parents, sound?.get(name)));
}
