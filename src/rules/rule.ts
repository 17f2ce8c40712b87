import type { Location } from "../text/position.js";

export const CATEGORIES = ["Coverage", "Quality", "Code", "Structure", "Performance"] as const;
export type Category = (typeof CATEGORIES)[number];
/** Gravest first. */
export const SEVERITIES = ["error", "warning", "info"] as const;
export type Severity = (typeof SEVERITIES)[number];

/** What a rule yields. The engine adds the rule's own fields, and applies the config. */
export interface Problem {
  readonly at: Location;
  /** Whole sentences: what is wrong and what a user would see. Repository text goes through `quote`. */
  readonly message: string;
  /**
   * What is wrong, in a form that survives rewording and moving: part of the finding's identity. Several faults go
   * on a line each, so that mending one of them introduces nothing.
   */
  readonly detail?: string;
  /** Replaces the rule's help where there is something more exact to say. */
  readonly help?: string;
  /** A ceiling, for a problem that still renders or is not certain. The config can lift a warning, but not an info. */
  readonly atMost?: "warning" | "info";
  /** The translation merely lags behind the source, which `translations: later` expects. */
  readonly isLag?: boolean;
  /** These default to the subject's. */
  readonly key?: string;
  readonly context?: string;
  readonly namespace?: string;
  readonly locale?: string;
  readonly sourceText?: string;
  /** The catalog's pattern. */
  readonly catalog?: string;
}

export interface RuleInfo {
  /** Also its name in the config, and its anchor in `docs/rules.md`. */
  readonly id: string;
  readonly category: Category;
  readonly severity: Severity;
  readonly help: string;
}

/** A pure check: no I/O, and no knowledge of file formats or GitHub. */
export interface Rule<Subject> extends RuleInfo {
  check(subject: Subject): Iterable<Problem>;
}

export function defineRule<Subject>(rule: Rule<Subject>): Rule<Subject> {
  return rule;
}
