import { type Bundle, type Catalog, entriesOf, locate, type Namespace, type Unit } from "../catalog/catalog.js";
import { isSameLanguage } from "../catalog/locale.js";
import type { Entry } from "../formats/document.js";
import type { Location } from "../text/position.js";
import { isBlank } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";

interface Basics {
  readonly catalog: Catalog;
  readonly locale: string;
}

/** How one key stands in one locale, once fallbacks, plurals and unreadable files are taken into account. */
export type KeyPair = Basics &
  (
    | { readonly status: "translated"; readonly source: Unit; readonly translation: Unit }
    | { readonly status: "blank"; readonly source: Unit; readonly translation: Unit; readonly blank: Entry }
    /** `inherited`: a fallback has it, or it needs no translation. `unknown`: the file that would have it is unreadable. */
    | {
        readonly status: "missing" | "inherited" | "unknown" | "displaced";
        readonly source: Unit;
        readonly translation?: never;
      }
    /** `stray`: not in the source, which says nothing since the source cannot be read there. */
    | { readonly status: "extra" | "stray"; readonly source?: never; readonly translation: Unit }
    /** A text on one side and a group on the other. The source keys that it hides are `displaced`. */
    | { readonly status: "clash"; readonly source?: never; readonly translation: Unit; readonly clash: Clash }
  );

export interface Clash {
  readonly key: string;
  readonly at: Location;
  readonly groupIn: "source" | "translation";
}

function* ancestorsOf(key: string): Iterable<string> {
  for (let dot = key.indexOf(".", 1); dot !== -1; dot = key.indexOf(".", dot + 1)) yield key.slice(0, dot);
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

/** The first empty entry that a user can get. */
function blankIn(unit: Unit, locale: string): Entry | undefined {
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

function needsTranslation(source: Unit): boolean {
  return source.entry.state !== "exempt" && !entriesOf(source).every(isBlank);
}

/** Every key of the source and of `bundle`. `parents` are the locales that it falls back to. */
export function* pairKeys(catalog: Catalog, bundle: Bundle, parents: readonly Bundle[]): Iterable<KeyPair> {
  const { locale } = bundle;
  const fallsBackToSource = isSameLanguage(locale, catalog.sourceLocale);
  for (const name of new Set([...catalog.source.namespaces.keys(), ...bundle.namespaces.keys()])) {
    const sources = catalog.source.namespaces.get(name);
    const own = bundle.namespaces.get(name);
    const inherited = parents.flatMap((parent) => parent.namespaces.get(name) ?? []);
    const clashes = new Set<string>();
    const others: KeyPair[] = [];
    for (const [id, translation] of own?.units ?? []) {
      if (sources?.units.has(id)) continue;
      const clash = clashOf(translation, sources);
      // Platforms write an untranslated group as an empty value.
      if (clash && (clashes.has(clash.key) || isBlank(translation.entry))) continue;
      if (clash) {
        clashes.add(clash.key);
        others.push({ catalog, locale, status: "clash", translation, clash });
      } else {
        const isStray = sources?.isIncomplete || isUnread(sources, translation.key);
        others.push({ catalog, locale, status: isStray ? "stray" : "extra", translation });
      }
    }
    for (const [id, source] of sources?.units ?? []) {
      const translation = own?.units.get(id);
      if (translation) {
        const blank = blankIn(translation, locale);
        if (blank && needsTranslation(source)) yield { catalog, locale, status: "blank", source, translation, blank };
        else yield { catalog, locale, status: "translated", source, translation };
        continue;
      }
      let status: "missing" | "inherited" | "unknown" | "displaced" = "missing";
      if (own?.isIncomplete) status = "unknown";
      else if (clashes.size > 0 && [id, ...ancestorsOf(id)].some((key) => clashes.has(key))) status = "displaced";
      else if (fallsBackToSource || !needsTranslation(source) || isUnread(own, source.key)) status = "inherited";
      else if (inherited.some((parent) => parent.isIncomplete || parent.units.has(id))) status = "inherited";
      yield { catalog, locale, status, source };
    }
    yield* others;
  }
}
