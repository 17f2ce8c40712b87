import { type Catalog, generalEntryOf, type Plural, type Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { LIMITS } from "../model/limits.js";
import {
  type Content,
  content,
  everyContent,
  type Message,
  PLAIN_TEXT,
  type Refusal,
  refused,
} from "../model/message.js";
import type { Syntax } from "../model/runtime.js";
import { counted } from "../text/phrases.js";

/** A unit as one message: a plural that is spread over entries becomes a choice, as if it were ICU. */
export interface ParsedUnit {
  readonly unit: Unit;
  readonly locale: string;
  readonly content: Content;
  readonly refusals: readonly { readonly entry: Entry; readonly refusal: Refusal }[];
}

const TOO_LONG = refused({
  kind: "too-long",
  reason: `is longer than the limit of ${counted(LIMITS.messageLength, "character")}`,
  remedy: "Split it into several messages.",
});
const TOO_MANY_BRANCHES = refused({
  kind: "too-many-branches",
  reason: `has more than the limit of ${LIMITS.messageBranches} branches`,
  remedy: "Split it into several messages.",
});
const NO_REFUSALS: ParsedUnit["refusals"] = [];

/** False for nearly every letter, which spares most texts the cost of `trim`. */
function mayBeSpace(code: number): boolean {
  return code <= 0x20 || code === 0xa0 || (code >= 0x1680 && code <= 0x3000) || code === 0xfeff;
}

export function isBlank({ text, state }: Entry): boolean {
  return text === "" || state === "fuzzy" || (mayBeSpace(text.charCodeAt(0)) && text.trim() === "");
}

export function isAllBlank({ entry, plural }: Unit): boolean {
  return plural ? plural.forms.every((form) => isBlank(form.entry)) : isBlank(entry);
}

/** Entries with one skeleton parse alike. `undefined` where only parsing can tell. */
export function skeletonOf({ text, fault }: Entry, syntax: Syntax): string | undefined {
  return fault || text.length > LIMITS.messageLength ? undefined : syntax.skeletonOf?.(text);
}

/** A plural has none. */
export function skeletonOfUnit({ plural, entry }: Unit, syntax: Syntax): string | undefined {
  return plural ? undefined : skeletonOf(entry, syntax);
}

export function parseEntry(entry: Entry, syntax: Syntax, source: Entry | undefined): Message {
  if (entry.fault) return refused({ kind: "format", reason: entry.fault, remedy: "Correct it in the file." });
  if (entry.text.length > LIMITS.messageLength) return TOO_LONG;
  const message = isBlank(entry) ? PLAIN_TEXT : syntax.parse(entry, source);
  const isTooWide = message.choices.length > 0 && [...everyContent(message)].length > LIMITS.messageBranches + 1;
  return isTooWide ? TOO_MANY_BRANCHES : message;
}

function parseForms(
  plural: Plural,
  syntax: Syntax,
  source: Entry | undefined,
): Pick<ParsedUnit, "content" | "refusals"> {
  const branches = plural.forms.map(({ label, entry }) => ({
    label,
    entry,
    content: parseEntry(entry, syntax, source),
  }));
  const isRefused = branches.some(({ content }) => content.refusal);
  const refusals = isRefused
    ? branches.flatMap(({ entry, content: { refusal } }) => (refusal ? [{ entry, refusal }] : []))
    : NO_REFUSALS;
  const choice = { variable: syntax.countVariable, isImplicit: true, scheme: plural.scheme, branches };
  return { content: content({ choices: [choice] }), refusals };
}

/** `source` is the unit that this one translates. */
export function parseUnit(unit: Unit, locale: string, { syntax }: Pick<Catalog, "syntax">, source?: Unit): ParsedUnit {
  const sourceEntry = source && generalEntryOf(source);
  // A single text in place of a plural serves every number.
  const plural =
    unit.plural ?? (source?.plural && { scheme: source.plural.scheme, forms: [{ label: "", entry: unit.entry }] });
  if (plural) {
    const { content, refusals } = parseForms(plural, syntax, sourceEntry);
    return { unit, locale, content, refusals };
  }
  const message = parseEntry(unit.entry, syntax, sourceEntry);
  const { refusal } = message;
  return { unit, locale, content: message, refusals: refusal ? [{ entry: unit.entry, refusal }] : NO_REFUSALS };
}
