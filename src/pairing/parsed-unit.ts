import { isBlank } from "../model/blank.js";
import { generalEntry, type Plural, type Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { LIMITS } from "../model/limits.js";
import {
  type Choice,
  type Content,
  content,
  everyContent,
  type Message,
  PLAIN_TEXT,
  type Refusal,
  refused,
} from "../model/message.js";
import type { Runtime } from "../model/runtime.js";
import { TOO_LONG, TOO_MANY_BRANCHES } from "../runtimes/common/nesting.js";
import type { FormUsage } from "./form-usage.js";
import type { LocalePlurals } from "./plurals.js";

/** A unit as one message: a plural that is spread over entries becomes a choice, as if it were ICU. */
export interface ParsedUnit {
  readonly unit: Unit;
  readonly locale: string;
  readonly plurals: LocalePlurals;
  readonly content: Content;
  readonly refusals: readonly { readonly entry: Entry; readonly refusal: Refusal }[];
}

const NO_REFUSALS: ParsedUnit["refusals"] = [];

function parseEntry(entry: Entry, runtime: Runtime, source: Entry | undefined): Message {
  if (entry.fault) return refused({ kind: "format", reason: entry.fault, remedy: "Correct it in the file." });
  if (entry.text.length > LIMITS.messageLength) return TOO_LONG;
  const message = isBlank(entry) ? PLAIN_TEXT : runtime.parse(entry, source);
  const isTooWide = message.choices.length > 0 && [...everyContent(message)].length > LIMITS.messageBranches + 1;
  return isTooWide ? TOO_MANY_BRANCHES : message;
}

function parseForms(
  plural: Plural,
  runtime: Runtime,
  source: Entry | undefined,
): Pick<ParsedUnit, "content" | "refusals"> {
  const branches = plural.forms.map(({ label, entry }) => ({
    label,
    entry,
    content: parseEntry(entry, runtime, source),
  }));
  const isRefused = branches.some(({ content }) => content.refusal);
  const refusals = isRefused
    ? branches.flatMap(({ entry, content: { refusal } }) => (refusal ? [{ entry, refusal }] : []))
    : NO_REFUSALS;
  const choice = { variable: runtime.countVariable, isImplicit: true, scheme: plural.scheme, branches };
  return { content: content({ choices: [choice] }), refusals };
}

/** `source` is the unit that this one translates. */
export function parseUnit(unit: Unit, plurals: LocalePlurals, runtime: Runtime, source?: Unit): ParsedUnit {
  const { locale } = plurals;
  const sourceEntry = source && generalEntry(source);
  // A single text in place of a plural serves every number.
  const plural =
    unit.plural ?? (source?.plural && { scheme: source.plural.scheme, forms: [{ label: "", entry: unit.entry }] });
  if (plural) {
    const { content, refusals } = parseForms(plural, runtime, sourceEntry);
    return { unit, locale, plurals, content, refusals };
  }
  const message = parseEntry(unit.entry, runtime, sourceEntry);
  const { refusal } = message;
  return {
    unit,
    locale,
    plurals,
    content: message,
    refusals: refusal ? [{ entry: refusal.entry ?? unit.entry, refusal }] : NO_REFUSALS,
  };
}

/** Which numbers get which branch of one of the unit's choices. */
export function formUsage(choice: Choice, { plurals, unit }: ParsedUnit): FormUsage | undefined {
  return plurals.usage(choice, unit.file);
}
