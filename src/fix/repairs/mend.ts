import { entriesOf } from "../../model/catalog.js";
import type { Entry, Variation } from "../../model/document.js";
import { faultId, faultsIn } from "../../model/finding.js";
import { type MessagePair, pairTranslation, parseTranslation } from "../../pairing/messages.js";
import { rulesOn } from "../../rules/rule.js";
import { applyEdits, type Edit, narrowed, overlap } from "../../text/edit.js";
import { apostrophe } from "./apostrophe.js";
import { delimiters } from "./delimiters.js";
import { icuKeyword } from "./icu-keyword.js";
import { lostBrace, openBraces } from "./lost-brace.js";
import { type Patient, patientOf, rewritten, type Subject } from "./patient.js";
import { printfDirective } from "./printf-directive.js";
import { type Repair, sole } from "./repair.js";
import { variableName } from "./variable-name.js";

const REPAIRS: readonly Repair[] = [variableName, printfDirective, delimiters, lostBrace, icuKeyword, apostrophe];
/** Each proposal costs a parse of the message. Past these, a message is left to its translator. */
const LONGEST_MESSAGE = 5000;
const MOST_PROPOSALS = 128;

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

function pairWith(replacement: Entry, { checker, bundle, source, unit, entry }: Subject): MessagePair {
  const swap = (other: Entry): Entry => {
    if (other === entry) return replacement;
    const swapped = (forms: Variation["forms"]) => forms.map((form) => ({ ...form, entry: swap(form.entry) }));
    return other.variations
      ? { ...other, variations: other.variations.map((it) => ({ ...it, forms: swapped(it.forms) })) }
      : other;
  };
  const forms = unit.plural?.forms.map((form) => ({ ...form, entry: swap(form.entry) })) ?? [];
  const edited = { ...unit, entry: swap(unit.entry), plural: unit.plural && { ...unit.plural, forms } };
  const { catalog, sources, plurals } = checker;
  return pairTranslation(parseTranslation(edited, source, plurals.in(bundle.locale), sources), sources, [
    bundle,
    catalog.source,
  ]);
}

/** The rule of each thing that is wrong with the entry, were it replaced. */
function faultsWith(replacement: Entry, subject: Subject): Map<string, string> {
  const pair = pairWith(replacement, subject);
  const faults = new Map<string, string>();
  for (const rule of rulesOn("message", subject.checker.rules)) {
    for (const problem of rule.check(pair)) {
      if (problem.at.line !== subject.entry.line || problem.at.column !== subject.entry.column) continue;
      for (const fault of faultsIn(problem)) faults.set(`${rule.id} ${faultId(fault)}`, rule.id);
    }
  }
  return faults;
}

/** Every combination of at most one proposal of each kind. With none, the value is merely written anew. */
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
  return proposals.filter(({ edits }) => !overlap(edits));
}

/** The one repair that mends the most with the fewest kinds of change, and breaks nothing. A tie is a doubt. */
export function mend(subject: Subject): Mended | undefined {
  const { entry } = subject;
  const { source, message } = pairWith(entry, subject);
  if (!source || [entry, ...entriesOf(source.unit)].some(({ text }) => text.length > LONGEST_MESSAGE)) return undefined;
  const before = faultsWith(entry, subject);
  const dropped = [...before.keys()].flatMap((fault) => /^placeholder-mismatch drops (.*)/.exec(fault)?.[1] ?? []);
  const patient = patientOf(subject, message, source, dropped);
  const results = proposalsFor(patient).flatMap(({ edits, kinds }) => {
    const text = applyEdits(entry.text, edits);
    // Many runtimes show a stray brace without complaint, so the rules alone would let one through.
    if (patient.sourceForms.every((form) => openBraces(form) !== openBraces(text))) return [];
    const after = faultsWith(rewritten(entry, text), subject);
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
