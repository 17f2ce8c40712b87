import { unitsOf } from "../catalog/bundle.js";
import { originalsOf } from "../catalog/originals.js";
import { type Bundle, type Catalog, type Unit, withEntries } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { PLAIN_TEXT } from "../model/message.js";
import { type Expectation, expectationOf } from "./expectation.js";
import { isBlank, type ParsedUnit, parseUnit, skeletonOfUnit } from "./parsed-unit.js";
import { type Rendering, renderingsOf } from "./renderings.js";

/** A message that has more than plain text in it or in its source. */
export interface MessagePair {
  readonly catalog: Catalog;
  readonly message: ParsedUnit;
  readonly isSource: boolean;
  /** Absent for a message of the source locale, and where the source gives nothing to compare with. */
  readonly source: ParsedUnit | undefined;
  /** The kinds of refusal that the runtime has for the source. */
  readonly sourceRefusals: readonly string[];
  /** Each way in which the message can come out, with what the source shows in the same case. */
  readonly comparisons: readonly Comparison[];
  /** Where its references are looked up: its own locale, then the fallbacks. */
  readonly bundles: readonly Bundle[];
}

export interface Comparison {
  readonly rendering: Rendering;
  readonly expected: Expectation;
}

/** Every locale compares with the same source messages. */
const parsedSources = new WeakMap<Unit, ParsedUnit>();

export function parseSource(unit: Unit, catalog: Catalog): ParsedUnit {
  return obtain(parsedSources, unit, () => parseUnit(unit, catalog.sourceLocale, catalog));
}

/** gettext holds a translation to the msgid and flags in its own file, which may be older than the template's. */
function counterpartOf(translation: Unit, source: Unit | undefined, { syntax }: Catalog): Unit | undefined {
  const { entry, file } = translation;
  const { original } = entry;
  if (original?.text !== entry.key) return source;
  if (source && source.entry.text !== original.text) return source;
  const isSame =
    source?.entry.original?.plural === original.plural && String(source?.entry.flags) === String(entry.flags);
  // With no source to show that msgids are text, one without a space may be a mere id.
  if (isSame || (!source && !entry.flags?.length && !original.text.includes(" "))) return source;
  return [...unitsOf([withEntries(file, originalsOf(entry))], syntax, () => undefined).values()][0];
}

function isComparable({ unit, refusals }: ParsedUnit, { entry }: Unit): boolean {
  // In Rails, a symbol stands for the message of another key.
  const isAlias = entry.state === "data" && entry.text.startsWith(":");
  // A msgid such as `user.greeting` is a name, and says nothing about the text.
  const isId = unit.entry.text === unit.key && /^\w+(?:\.\w+)+$|^[a-z\d]+(?:_[a-z\d]+)+$/.test(unit.key);
  if (isAlias || isId || unit.entry.state === "data" || (!unit.plural && isBlank(unit.entry))) return false;
  return refusals.every(({ refusal }) => refusal.isTolerated);
}

/** With nothing to compare them with, variables alone cannot be wrong. */
function hasOnlyVariables({ content: { tags, references, choices }, refusals }: ParsedUnit): boolean {
  return tags.length + references.length + choices.length + refusals.length === 0;
}

export function sourceMessage(unit: Unit, catalog: Catalog): MessagePair | undefined {
  if (skeletonOfUnit(unit, catalog.syntax) === "") return undefined;
  const message = parseSource(unit, catalog);
  if (hasOnlyVariables(message)) return undefined;
  return {
    catalog,
    message,
    isSource: true,
    source: undefined,
    sourceRefusals: [],
    comparisons: [],
    bundles: [catalog.source],
  };
}

/** A translation and its source, parsed. */
export interface Translated {
  readonly message: ParsedUnit;
  readonly counterpart: ParsedUnit | undefined;
}

/** `undefined` where there is nothing in them that can be wrong. */
export function parseTranslated(
  translation: Unit,
  source: Unit | undefined,
  locale: string,
  catalog: Catalog,
): Translated | undefined {
  const unit = counterpartOf(translation, source, catalog);
  const counterpart = unit && parseSource(unit, catalog);
  const message = parseUnit(translation, locale, catalog, unit);
  const isSafe = counterpart
    ? message.content === PLAIN_TEXT && counterpart.content === PLAIN_TEXT
    : hasOnlyVariables(message);
  return isSafe ? undefined : { message, counterpart };
}

/** `bundles` starts with the translation's own. */
export function translatedMessage(
  { message, counterpart }: Translated,
  catalog: Catalog,
  bundles: readonly Bundle[],
): MessagePair {
  const source = counterpart && isComparable(counterpart, message.unit) ? counterpart : undefined;
  const comparisons = source
    ? renderingsOf(message).map((rendering) => ({ rendering, expected: expectationOf(source, rendering.turns) }))
    : [];
  const sourceRefusals = counterpart?.refusals.map(({ refusal }) => refusal.kind) ?? [];
  return { catalog, message, isSource: false, source, sourceRefusals, comparisons, bundles };
}
