import { type Bundle, type Catalog, entriesOf, type Unit } from "../../catalog/catalog.js";
import type { Entry } from "../../formats/document.js";
import { type MessagePair, parseTranslated, translatedMessage } from "../../pairing/messages.js";
import type { ParsedUnit } from "../../pairing/parsed-unit.js";
import { MESSAGE_RULES } from "../../rules/index.js";
import { type Content, everyContent } from "../../syntax/message.js";
import { applyEdits, type Edit, narrowed, overlap } from "../edit.js";
import { apostrophe } from "./apostrophe.js";
import { delimiters } from "./delimiters.js";
import { icuKeyword } from "./icu-keyword.js";
import { lostBrace, openBraces } from "./lost-brace.js";
import { type Patient, type Repair, sole } from "./repair.js";
import { slotsIn } from "./slots.js";
import { variableName } from "./variable-name.js";

const REPAIRS: readonly Repair[] = [variableName, delimiters, lostBrace, icuKeyword, apostrophe];
/** Each proposal costs a parse of the message. Past these, a message is left to its translator. */
const LONGEST_MESSAGE = 5000;
const MOST_PROPOSALS = 128;

/** One entry of a translation, in its surroundings. */
export interface Subject {
  readonly catalog: Catalog;
  readonly bundle: Bundle;
  readonly source: Unit;
  readonly unit: Unit;
  readonly entry: Entry;
}

export interface Mended {
  readonly text: string;
  /** To the entry's text. */
  readonly edits: readonly Edit[];
  /** The rules that no longer find anything in the entry. */
  readonly satisfied: ReadonlySet<string>;
}

interface Proposal {
  readonly edits: readonly Edit[];
  /** How many kinds of repair it combines. */
  readonly kinds: number;
}

function pairWith(text: string, { catalog, bundle, source, unit, entry }: Subject): MessagePair | undefined {
  const swap = (other: Entry): Entry => (other === entry ? { ...entry, text } : other);
  const forms = unit.plural?.forms.map((form) => ({ ...form, entry: swap(form.entry) })) ?? [];
  const edited = { ...unit, entry: swap(unit.entry), plural: unit.plural && { ...unit.plural, forms } };
  const parsed = parseTranslated(edited, source, bundle.locale, catalog);
  return parsed && translatedMessage(parsed, catalog, [bundle, catalog.source]);
}

/** The rule of each thing that is wrong with the entry, were this its text. */
function faultsWith(text: string, subject: Subject): Map<string, string> {
  const pair = pairWith(text, subject);
  const faults = new Map<string, string>();
  for (const rule of MESSAGE_RULES) {
    for (const { at, detail = "" } of pair ? rule.check(pair) : []) {
      if (at.line !== subject.entry.line || at.column !== subject.entry.column) continue;
      for (const fault of detail.split("\n")) faults.set(`${rule.id} ${fault}`, rule.id);
    }
  }
  return faults;
}

function spellingsIn(root: Content): string[] {
  return [...everyContent(root)].flatMap(({ variables, choices }) => [
    ...variables.map(({ raw }) => raw),
    ...choices.flatMap(({ variable, isImplicit }) => (isImplicit ? [] : `{${variable}}`)),
  ]);
}

function patientOf({ catalog, bundle, unit, entry }: Subject, source: ParsedUnit): Patient {
  const sources = entriesOf(source.unit);
  const sourceForms = sources.map(({ text }) => text);
  const spellings = spellingsIn(source.content);
  const real = new Set(spellings.flatMap(slotsIn).map(({ family, name }) => `${family} ${name.text}`));
  const sourceSlots = sourceForms
    .flatMap(slotsIn)
    .filter(({ family, name }) => real.has(`${family} ${name.text}`))
    // Where the runtime knows no sigil, the `$` of `${price}` is a currency sign.
    .map((slot) => {
      const bare = slot.plain?.replace(/^[%$](?=\{)/, "");
      return bare && spellings.includes(bare) ? { ...slot, plain: bare } : slot;
    });
  return {
    text: entry.text,
    locale: bundle.locale,
    forms: entriesOf(unit).map(({ text }) => text),
    sourceForms,
    sourceSlots,
    variablesIn(text) {
      const message = catalog.syntax.parse({ ...entry, text, original: undefined }, sources.at(-1));
      return [...everyContent(message)].flatMap(({ variables }) => variables.map(({ name }) => name));
    },
  };
}

/** Every combination of at most one proposal of each kind. */
function proposalsFor(patient: Patient): Proposal[] {
  let proposals: Proposal[] = [{ edits: [], kinds: 0 }];
  for (const repair of REPAIRS) {
    const ways = repair(patient).filter((edits) => edits.length > 0);
    if (proposals.length * (ways.length + 1) > MOST_PROPOSALS) return [];
    proposals = proposals.flatMap((proposal) => [
      proposal,
      ...ways.map((edits) => ({ edits: [...proposal.edits, ...edits], kinds: proposal.kinds + 1 })),
    ]);
  }
  return proposals.filter(({ edits }) => edits.length > 0 && !overlap(edits));
}

/** The one repair that mends the most with the fewest kinds of change, and breaks nothing. A tie is a doubt. */
export function mend(subject: Subject): Mended | undefined {
  const { entry } = subject;
  const source = pairWith(entry.text, subject)?.source;
  if (!source || [entry, ...entriesOf(source.unit)].some(({ text }) => text.length > LONGEST_MESSAGE)) return undefined;
  const patient = patientOf(subject, source);
  const before = faultsWith(entry.text, subject);
  const results = proposalsFor(patient).flatMap(({ edits, kinds }) => {
    const text = applyEdits(entry.text, edits);
    // Many runtimes show a stray brace without complaint, so the rules alone would let one through.
    if (patient.sourceForms.every((form) => openBraces(form) !== openBraces(text))) return [];
    const after = faultsWith(text, subject);
    const unsatisfied = new Set(after.values());
    const satisfied = new Set([...before.values()].filter((rule) => !unsatisfied.has(rule)));
    if (satisfied.size === 0 || [...after.keys()].some((fault) => !before.has(fault))) return [];
    return { text, edits, satisfied, cost: after.size * REPAIRS.length + kinds };
  });
  const least = Math.min(...results.map(({ cost }) => cost));
  const best = results.filter(({ cost }) => cost === least);
  const [first] = best;
  if (!first || sole(best.map(({ text }) => text)) === undefined) return undefined;
  return { text: first.text, satisfied: first.satisfied, edits: first.edits.map((edit) => narrowed(entry.text, edit)) };
}
