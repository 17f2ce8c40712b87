import type { Location } from "../text/position.js";
import type { Unit } from "./catalog.js";

export const CATEGORIES = ["Coverage", "Quality", "Code", "Structure", "Performance"] as const;
export type Category = (typeof CATEGORIES)[number];
/** Gravest first. */
export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/**
 * One thing that is wrong, in a form that survives rewording and moving. A finding may have several, so that a change
 * which mends one of them introduces nothing.
 */
export interface Fault {
  readonly kind: string;
  /** The variable, tag or form that it is about. */
  readonly name?: string;
}

/** A translation lacks a variable or a tag of its source. */
export interface Omission extends Fault {
  readonly kind: "drops";
  readonly name: string;
  /** The runtime ignores the variable, and the translation has another in its place, as if it were a word. */
  readonly isTranslated?: boolean;
}

export function isOmission(fault: Fault): fault is Omission {
  return fault.kind === "drops";
}

export function faultId({ kind, name }: Fault): string {
  return name === undefined ? kind : `${kind} ${name}`;
}

const WHOLE: readonly Fault[] = [{ kind: "" }];

/** The faults of a finding or a problem. One that lists none counts as a single fault. */
export function faultsIn({ faults }: { readonly faults?: readonly Fault[] }): readonly Fault[] {
  return faults?.length ? faults : WHOLE;
}

/** Each fault once, in the order in which they first come. */
export function distinctFaults<Item extends Fault>(faults: readonly Item[]): Item[] {
  return [...new Map(faults.map((fault) => [faultId(fault), fault])).values()];
}

/** What the config, the reports and the docs know of a rule. */
export interface RuleInfo {
  /** Also its name in the config, and its anchor in `docs/rules.md`. */
  readonly id: string;
  readonly category: Category;
  readonly severity: Severity;
  readonly help: string;
  /** Its findings stand on a line that may well be right: what is wrong is that something is absent elsewhere. */
  readonly reportsAbsence?: boolean;
}

/** What makes one problem more or less grave than its rule's default. */
export interface Gravity {
  /** The runtime throws, which makes it an error whatever the rule's default. */
  readonly isFatal?: boolean;
  /** It does the harm of this other rule's findings, and so is never less grave than they are. */
  readonly asGraveAs?: RuleInfo;
  /** A ceiling, for a problem that still renders or is not certain. The config can lift a warning, but not an info. */
  readonly atMost?: "warning" | "info";
  /** The translation merely lags behind the source, which `translations: later` expects. */
  readonly isLag?: boolean;
}

export interface Diagnostic extends Location {
  readonly rule: string;
  readonly category: Category;
  readonly severity: Severity;
  /** Plain sentences. Repository text in them stands in Markdown code spans. */
  readonly message: string;
  readonly help: string;
  readonly locale?: string;
  readonly key?: string;
  readonly namespace?: string;
  readonly context?: string;
}

/** A diagnostic with what the engine and the richer reports need besides. JSON output leaves these fields out. */
export interface Finding extends Diagnostic {
  /** The catalog's pattern. */
  readonly catalog?: string;
  /** With the rule, catalog, locale and key, these make the finding's identity. */
  readonly faults: readonly Fault[];
  /** The faults as stored fingerprints hash them, one on each line. Code reads `faults` instead. */
  readonly detail: string;
  /** The config names its severity, so nothing that the project shows can lower it. */
  readonly isConfigured?: boolean;
  /** The translation merely lags behind the source. */
  readonly isLag?: boolean;
  /** Only the review of the change that brings it in reports it, and no score counts it. */
  readonly isAcceptedByMerge?: boolean;
  /** How many keys it stands for, where that is more than one. */
  readonly count?: number;
  /** Where those are a run of missing keys, the source's units. Its own key and place are those of the first. */
  readonly run?: readonly Unit[];
  /** It would be an error but for what the code does, so a change to the code can make it one. */
  readonly isExcusedByCode?: boolean;
  readonly sourceText?: string;
  readonly translationText?: string;
}

/** Equal for the findings at one key of a catalog, in any locale. */
export function keyId({ namespace, key, context }: Finding): string {
  return `${namespace}\0${key}\0${context}`;
}

/** How many findings these are or stand for. */
export function countFindings(items: readonly { readonly count?: number }[]): number {
  return items.reduce((total, { count = 1 }) => total + count, 0);
}
