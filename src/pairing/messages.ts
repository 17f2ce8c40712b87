import { groupIntoUnits } from "../catalog/bundle.js";
import { originalEntries } from "../catalog/originals.js";
import { isBlank } from "../model/blank.js";
import { type Bundle, type Catalog, type Unit, withEntries } from "../model/catalog.js";
import { type Expectation, expectationFor } from "./expectation.js";
import { type ParsedUnit, parseUnit } from "./parsed-unit.js";
import type { LocalePlurals } from "./plurals.js";
import { listRenderings, type Rendering } from "./renderings.js";
import type { SourceMessages } from "./source-messages.js";
import { allowStandIns } from "./stand-ins.js";

/** A parsed message, beside its source if it is a translation. */
export interface MessagePair {
  readonly catalog: Catalog;
  readonly sources: SourceMessages;
  readonly message: ParsedUnit;
  readonly isSource: boolean;
  /** Absent for a message of the source locale, and where the source gives nothing to compare with. */
  readonly source: ParsedUnit | undefined;
  /** The kinds of refusal that the runtime has for the source. */
  readonly sourceRefusals: readonly string[];
  /** Each way in which the message can come out, with what the source shows in the same case. */
  readonly renderings: readonly RenderingPair[];
  /** Where its references are looked up: its own locale, then the fallbacks. */
  readonly bundles: readonly Bundle[];
}

export interface RenderingPair {
  readonly rendering: Rendering;
  readonly expected: Expectation;
}

/** A bilingual file holds a translation to the original and flags beside it, which may be older than the template's. */
function findCounterpart(translation: Unit, source: Unit | undefined, { runtime }: Catalog): Unit | undefined {
  const { entry, file } = translation;
  const { original } = entry;
  if ((!source || isBlank(source.entry)) && runtime.isOwnText?.(entry.key))
    return { ...translation, entry: { ...entry, text: entry.key } };
  if (original?.text !== entry.key) return source;
  if (source && source.entry.text !== original.text) return source;
  const isSame =
    source?.entry.original?.plural === original.plural && String(source?.entry.flags) === String(entry.flags);
  // With no source to show that msgids are text, one without a space may be a mere id.
  if (isSame || (!source && !entry.flags?.length && !original.text.includes(" "))) return source;
  return [...groupIntoUnits([withEntries(file, originalEntries(entry))], runtime, () => undefined).values()][0];
}

function isComparable({ unit, refusals }: ParsedUnit, { entry }: Unit): boolean {
  // In YAML, a symbol such as `:other_key` stands for the message of another key.
  const isAlias = entry.state === "data" && entry.text.startsWith(":");
  // A msgid such as `user.greeting` is a name, and says nothing about the text.
  const isId = unit.entry.text === unit.key && /^\w+(?:\.\w+)+$|^[a-z\d]+(?:_[a-z\d]+)+$/.test(unit.key);
  if (isAlias || isId || unit.entry.state === "data" || (!unit.plural && isBlank(unit.entry))) return false;
  return refusals.every(({ refusal }) => refusal.isTolerated);
}

/** A message and the source that it translates, if any, both parsed. */
export interface ParsedMessages {
  readonly message: ParsedUnit;
  readonly counterpart: ParsedUnit | undefined;
}

export function parseTranslation(
  translation: Unit,
  source: Unit | undefined,
  plurals: LocalePlurals,
  sources: SourceMessages,
): ParsedMessages {
  const { catalog } = sources;
  const unit = findCounterpart(translation, source, catalog);
  return { message: parseUnit(translation, plurals, catalog.runtime, unit), counterpart: unit && sources.parse(unit) };
}

export function pairSourceMessage(message: ParsedUnit, sources: SourceMessages): MessagePair {
  const { catalog } = sources;
  return {
    catalog,
    sources,
    message,
    isSource: true,
    source: undefined,
    sourceRefusals: [],
    renderings: [],
    bundles: [catalog.source],
  };
}

/** `bundles` starts with the translation's own. */
export function pairTranslation(
  { message, counterpart }: ParsedMessages,
  sources: SourceMessages,
  bundles: readonly Bundle[],
): MessagePair {
  const source = counterpart && isComparable(counterpart, message.unit) ? counterpart : undefined;
  const renderings = source
    ? listRenderings(message).map((rendering) => ({
        rendering,
        expected: allowStandIns(expectationFor(source, rendering.selections), rendering, source),
      }))
    : [];
  const sourceRefusals = counterpart?.refusals.map(({ refusal }) => refusal.kind) ?? [];
  return { catalog: sources.catalog, sources, message, isSource: false, source, sourceRefusals, renderings, bundles };
}
