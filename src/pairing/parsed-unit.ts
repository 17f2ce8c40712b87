import type { Catalog, Unit } from "../catalog/catalog.js";
import type { Entry } from "../formats/document.js";
import { LIMITS } from "../limits.js";
import {
  type Content,
  content,
  everyContent,
  type Message,
  PLAIN_TEXT,
  type Refusal,
  refused,
} from "../syntax/message.js";
import type { Syntax } from "../syntax/syntax.js";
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

export function isBlank(entry: Entry): boolean {
  return entry.state === "fuzzy" || entry.text.trim() === "";
}

export function isAllBlank({ entry, plural }: Unit): boolean {
  return plural ? plural.forms.every((form) => isBlank(form.entry)) : isBlank(entry);
}

export function parseEntry(entry: Entry, syntax: Syntax, source: Entry | undefined): Message {
  if (entry.fault) return refused({ kind: "format", reason: entry.fault, remedy: "Correct it in the file." });
  if (entry.text.length > LIMITS.messageLength) return TOO_LONG;
  const message = isBlank(entry) ? PLAIN_TEXT : syntax.parse(entry, source);
  const isTooWide = message.choices.length > 0 && [...everyContent(message)].length > LIMITS.messageBranches + 1;
  return isTooWide ? TOO_MANY_BRANCHES : message;
}

/** `source` is the unit that this one translates. */
export function parseUnit(unit: Unit, locale: string, { syntax }: Pick<Catalog, "syntax">, source?: Unit): ParsedUnit {
  const sourceEntry = source?.plural?.forms.at(-1)?.entry ?? source?.entry;
  // A single text in place of a plural serves every number.
  const plural =
    unit.plural ?? (source?.plural && { scheme: source.plural.scheme, forms: [{ label: "", entry: unit.entry }] });
  if (!plural) {
    const message = parseEntry(unit.entry, syntax, sourceEntry);
    const { refusal } = message;
    return { unit, locale, content: message, refusals: refusal ? [{ entry: unit.entry, refusal }] : NO_REFUSALS };
  }
  const branches = plural.forms.map(({ label, entry }) => ({
    label,
    entry,
    content: parseEntry(entry, syntax, sourceEntry),
  }));
  const refusals = branches.flatMap(({ entry, content: { refusal } }) => (refusal ? [{ entry, refusal }] : []));
  const choice = { variable: syntax.countVariable, isImplicit: true, scheme: plural.scheme, branches };
  return { unit, locale, content: content({ choices: [choice] }), refusals };
}
