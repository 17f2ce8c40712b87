import { type Address, addressOf, unitAt } from "../model/address.js";
import { namespaceOf } from "../model/catalog.js";
import { append, groupBy } from "../model/collections.js";
import { type Fault, type Finding, faultId, faultsIn, SEVERITIES } from "../model/finding.js";
import { invalidMessage } from "../rules/invalid-message.js";
import type { CatalogChange, Changes } from "./catalog-change.js";
import { isInFormSplitFrom } from "./new-forms.js";
import { isTranslationUntouched } from "./rewordings.js";

export interface Difference {
  readonly introduced: readonly Finding[];
  readonly fixed: readonly Finding[];
  /** For an introduced finding, those of its faults that are new. */
  readonly newFaults: ReadonlyMap<Finding, readonly Fault[]>;
}

/** One fault of one finding, named as the head would name it. */
interface PlacedFault {
  readonly finding: Finding;
  readonly fault: Fault;
  /** The rule, locale, key and what is wrong. */
  readonly what: string;
  /** The catalog and namespace, and for a finding in code the file. */
  readonly where: string;
  /** Its place is gone from the head, or it is in code, so that the same fault anywhere else is the same finding. */
  readonly mayHaveMoved: boolean;
}

/** Findings in source code, unlike those in catalogs, belong to no locale. */
function isInCode({ locale }: Finding): boolean {
  return locale === undefined;
}

function placeFaults(finding: Finding, change: CatalogChange | undefined, isBase: boolean): PlacedFault[] {
  const old = isBase && change?.base ? unitAt(change.base.source, change.base, finding) : undefined;
  const successor = old && change?.moved.get(old);
  const locale = (isBase && change?.renamedLocales.get(finding.locale ?? "")) || finding.locale;
  const isRemoved = old !== undefined && change?.removed.has(old) === true;
  function placeAt({ namespace = "", key, context }: Address): PlacedFault[] {
    const group = change ? namespaceOf({ namespace }, change.head.runtime) : namespace;
    const where = `${change?.head.pattern ?? finding.catalog}\0${group}\0${isInCode(finding) ? finding.filePath : ""}`;
    const isPlaceGone = !change?.head.source.namespaces.has(group) || isRemoved;
    return faultsIn(finding).map((fault) => ({
      finding,
      fault,
      what: `${finding.rule}\0${locale}\0${key}\0${context}\0${faultId(fault)}`,
      where,
      mayHaveMoved: isPlaceGone || isInCode(finding),
    }));
  }
  if (!successor || isInCode(finding)) return placeAt(finding);
  // A translation may follow its source to the new key, or stay behind under the old one.
  const mayStay = isRemoved && locale !== change?.head.sourceLocale;
  const stayed = mayStay ? placeAt(finding).map((placed) => ({ ...placed, mayHaveMoved: false })) : [];
  return [...placeAt(addressOf(successor)), ...stayed];
}

/** From strict to loose, so that of several equal faults the untouched ones are paired first. */
const IDENTITIES: readonly ((placed: PlacedFault, isBase: boolean) => string | undefined)[] = [
  ({ what, where, finding }) => `${what}\0${where}\0${isInCode(finding) ? finding.line : finding.translationText}`,
  ({ what, where, finding }) => `${what}\0${where}\0${finding.column}`,
  ({ what, where }) => `${what}\0${where}`,
  ({ what, mayHaveMoved }, isBase) => (isBase && !mayHaveMoved ? undefined : what),
];

/**
 * In a message, a fault that turns from a doubt into a certainty is a new one, if an edit to the translation or to the
 * code made it so. That the source moved away from a translation's old fault does not.
 */
function hasWorsened({ finding: before }: PlacedFault, { finding: after }: PlacedFault, changes: Changes): boolean {
  if (after.category !== "Quality" || SEVERITIES.indexOf(after.severity) >= SEVERITIES.indexOf(before.severity))
    return false;
  const change = changes.get(after.catalog ?? "");
  const isInSource = !change || after.locale === change.head.sourceLocale;
  return isInSource || before.isExcusedByCode === true || !isTranslationUntouched(after, change);
}

/** The same for each form of a plural. A refusal is named after its form, so that name plays no part. */
function identityAcrossForms({ finding, what, where }: PlacedFault): string {
  return `${finding.rule === invalidMessage.id ? what.slice(0, what.lastIndexOf("\0")) : what}\0${where}`;
}

/** Returns a function that finds the old fault which a new plural form merely repeats. */
function repeatedFaults(
  olds: readonly PlacedFault[],
  changes: Changes,
): (placed: PlacedFault) => PlacedFault | undefined {
  const byIdentity = groupBy(
    olds.filter(({ finding }) => finding.category === "Quality" && !isInCode(finding)),
    identityAcrossForms,
  );
  return (placed) => {
    const change = changes.get(placed.finding.catalog ?? "");
    return byIdentity
      .get(identityAcrossForms(placed))
      ?.find(
        (old) => change && isInFormSplitFrom(old.finding, placed.finding, change) && !hasWorsened(old, placed, changes),
      );
  };
}

/** The findings of the lists that only one side has. */
function notShared(parts: readonly (readonly Finding[])[], others: readonly (readonly Finding[])[]): Finding[] {
  const shared = new Set(others);
  return parts.filter((part) => !shared.has(part)).flat();
}

/** A finding is introduced if any of its faults is new, and fixed if all of them are gone. Lines play no part. */
export function diffFindings(
  baseParts: readonly (readonly Finding[])[],
  headParts: readonly (readonly Finding[])[],
  changes: Changes,
): Difference {
  const byBasePattern = new Map([...changes.values()].map((change) => [change.base?.pattern ?? "", change]));
  const changeFor = (all: Changes, { catalog }: Finding): CatalogChange | undefined =>
    catalog ? all.get(catalog) : undefined;
  const baseFindings = notShared(baseParts, headParts);
  let before = baseFindings.flatMap((finding) => placeFaults(finding, changeFor(byBasePattern, finding), true));
  let after = notShared(headParts, baseParts).flatMap((finding) =>
    placeFaults(finding, changeFor(changes, finding), false),
  );
  const surviving = new Set<Finding>();
  // New forms come first, or one of them could take the twin of a form that was there before.
  const findRepeated = repeatedFaults(before, changes);
  after = after.filter((placed) => {
    const old = findRepeated(placed);
    if (old) surviving.add(old.finding);
    return !old;
  });
  for (const identify of IDENTITIES) {
    const waiting = new Map<string | undefined, PlacedFault[]>();
    for (const placed of before.toReversed()) {
      const identity = identify(placed, true);
      append(waiting, identity, placed);
    }
    after = after.filter((placed) => {
      const twins = waiting.get(identify(placed, false)) ?? [];
      const at = twins.findLastIndex((old) => !hasWorsened(old, placed, changes));
      const [twin] = at === -1 ? [] : twins.splice(at, 1);
      if (twin) surviving.add(twin.finding);
      return !twin;
    });
    before = [...waiting.values()].flatMap((same) => same.reverse());
  }
  const newFaults = new Map<Finding, Fault[]>();
  for (const { finding, fault } of after) append(newFaults, finding, fault);
  return {
    newFaults,
    introduced: [...newFaults.keys()],
    fixed: baseFindings.filter((finding) => !surviving.has(finding)),
  };
}
