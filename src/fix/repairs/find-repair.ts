import { entriesOf } from "../../model/catalog.js";
import { once, sole } from "../../model/collections.js";
import type { Entry, Variation } from "../../model/document.js";
import { type Fault, faultId, faultsIn, isOmission } from "../../model/finding.js";
import type { Repair } from "../../model/repair.js";
import { type MessagePair, pairTranslation, parseTranslation } from "../../pairing/messages.js";
import { rulesOn } from "../../rules/rule.js";
import type { CatalogChecker } from "../../scan/catalog-checker.js";
import { applyEdits, type Edit, narrowed, overlap } from "../../text/edit.js";
import { delimiters } from "./delimiters.js";
import { buildRepairInput, type RepairContext, type RepairInput, type RepairTarget, rewritten } from "./input.js";
import { lostBrace, openBraces } from "./lost-brace.js";
import { printfDirective } from "./printf-directive.js";
import { variableName } from "./variable-name.js";

/** These compare a translation's text with its source's, and so suit any syntax. A runtime may add its own. */
const COMMON_REPAIRS: readonly Repair<RepairInput>[] = [variableName, printfDirective, delimiters, lostBrace];
/** Each proposal costs a parse of the message. Past these limits, a message is left to its translator. */
const LONGEST_MESSAGE = 5000;
const MOST_PROPOSALS = 128;

export interface RepairedText {
  readonly text: string;
  /** The edits that turn the entry's text into this one. */
  readonly edits: readonly Edit[];
  /** The rules that no longer find anything in the entry. */
  readonly satisfiedRules: ReadonlySet<string>;
}

interface Proposal {
  readonly edits: readonly Edit[];
  /** How many kinds of repair it combines. */
  readonly kinds: number;
}

interface RuleFault {
  readonly rule: string;
  readonly isRepairable: boolean;
  readonly fault: Fault;
}

/** Pairs the translation with its source as if `replacement` stood in the entry's place. */
function pairWith(
  replacement: Entry,
  { bundle, source, unit, entry }: RepairTarget,
  checker: CatalogChecker,
): MessagePair {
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
  const parsed = parseTranslation(edited, source, plurals.in(bundle.locale), sources);
  return pairTranslation(parsed, sources, [bundle, catalog.source]);
}

/** Each thing that the rules find wrong at the entry's place, by an id that is the same for the same fault. */
function findFaults(pair: MessagePair, { line, column }: Entry, checker: CatalogChecker): Map<string, RuleFault> {
  const faults = new Map<string, RuleFault>();
  for (const rule of rulesOn("message", checker.rules)) {
    const own = [...rule.check(pair)].filter(({ at }) => at.line === line && at.column === column);
    for (const fault of own.flatMap(faultsIn)) {
      faults.set(`${rule.id} ${faultId(fault)}`, { rule: rule.id, isRepairable: rule.fixable === "repair", fault });
    }
  }
  return faults;
}

function droppedVariables(faults: ReadonlyMap<string, RuleFault>): string[] {
  return [...faults.values()].flatMap(({ isRepairable, fault }) =>
    isRepairable && isOmission(fault) ? fault.name : [],
  );
}

/** Every combination of at most one proposal of each kind. With none, the value is merely written anew. */
function combineProposals(repairs: readonly Repair<RepairInput>[], input: RepairInput): Proposal[] {
  let proposals: Proposal[] = [{ edits: [], kinds: 0 }];
  for (const repair of repairs) {
    const ways = repair(input).filter((edits) => edits.length > 0);
    if (proposals.length * (ways.length + 1) > MOST_PROPOSALS) return [];
    proposals = proposals.flatMap((proposal) => [
      proposal,
      ...ways.map((edits) => ({ edits: [...proposal.edits, ...edits], kinds: proposal.kinds + 1 })),
    ]);
  }
  return proposals.filter(({ edits }) => !overlap(edits));
}

/**
 * The proposal that removes the most faults with the fewest kinds of change, and brings no new one. Where different
 * texts do equally well, none is certain, and so none is returned.
 */
export function findRepair(target: RepairTarget, context: RepairContext): RepairedText | undefined {
  const { entry } = target;
  const { checker } = context;
  const { runtime, format } = checker.catalog;
  const pair = pairWith(entry, target, checker);
  const { source } = pair;
  if (!source || [entry, ...entriesOf(source.unit)].some(({ text }) => text.length > LONGEST_MESSAGE)) return undefined;
  // Most faults have no proposal at all, so the rules are asked only when one is to be made or judged.
  const faultsBefore = once(() => findFaults(pair, entry, checker));
  const input = buildRepairInput(target, { source, dropped: () => droppedVariables(faultsBefore()) }, context);
  const repairs = [...COMMON_REPAIRS, ...(runtime.repairs ?? [])];
  const results = combineProposals(repairs, input).flatMap(({ edits, kinds }) => {
    if (edits.length === 0 && !format.missingEscapes) return [];
    const before = faultsBefore();
    const text = applyEdits(entry.text, edits);
    // Many runtimes show a stray brace without complaint, so the rules alone would let one through.
    if (input.sourceForms.every((form) => openBraces(form) !== openBraces(text))) return [];
    const after = findFaults(pairWith(rewritten(entry, text, format), target, checker), entry, checker);
    const unsatisfied = new Set([...after.values()].map(({ rule }) => rule));
    const satisfiedRules = new Set([...before.values()].flatMap(({ rule }) => (unsatisfied.has(rule) ? [] : rule)));
    if (satisfiedRules.size === 0 || [...after.keys()].some((id) => !before.has(id))) return [];
    return { text, edits, satisfiedRules, cost: after.size * (repairs.length + 1) + kinds };
  });
  const least = Math.min(...results.map(({ cost }) => cost));
  const best = results.filter(({ cost }) => cost === least);
  const [first] = best;
  if (!first || sole(best.map(({ text }) => text)) === undefined) return undefined;
  const { text, satisfiedRules, edits } = first;
  return { text, satisfiedRules, edits: edits.map((edit) => narrowed(entry.text, edit)) };
}
