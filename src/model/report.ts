/** What a scan and a review return. All of it is plain data. */

import type { Location } from "../text/position.js";
import type { Evidence } from "./evidence.js";
import type { Category, Finding, Severity } from "./finding.js";

export type Grade = "A+" | "A" | "B" | "C" | "F";

export interface Score {
  readonly total: number;
  readonly exact: number;
  readonly grade: Grade;
  /** There is a catalog, and `total` meets the threshold. */
  readonly passed: boolean;
  readonly passThreshold: number;
  readonly categories: Readonly<Record<Category, number>>;
  /** The categories that were not checked, and whose numbers therefore mean nothing. */
  readonly unchecked: readonly Category[];
}

export interface LocaleCoverage {
  readonly locale: string;
  /** Percent, rounded down to one decimal. */
  readonly coverage: number;
  readonly missing: number;
  readonly untranslated: number;
  readonly extra: number;
  /** The same percentage for each namespace, in a catalog that has namespaces. */
  readonly namespaces?: Readonly<Record<string, number>>;
}

export interface CatalogReport {
  readonly pattern: string;
  readonly format: string;
  /** The runtime that was assumed. */
  readonly syntax: string;
  readonly evidence: Evidence;
  readonly sourceLocale: string;
  /** Source keys; a plural is one. */
  readonly keys: number;
  readonly files: readonly string[];
  /** Every locale but the source. */
  readonly locales: readonly LocaleCoverage[];
}

export interface Summary {
  readonly total: number;
  readonly errors: number;
  readonly warnings: number;
  readonly infos: number;
  /** Only categories with a finding. */
  readonly byCategory: Readonly<Partial<Record<Category, number>>>;
  readonly filesScanned: number;
  readonly keysChecked: number;
  readonly localesChecked: number;
}

export interface TranslationsMode {
  readonly mode: "inline" | "later";
  /** A clause that completes "because …". */
  readonly reason: string;
}

export interface Health {
  readonly score: Score;
  readonly catalogs: readonly CatalogReport[];
}

export interface Scan extends Health {
  readonly summary: Summary;
  /** Errors first; within a severity, by catalog and locale, in file order. */
  readonly diagnostics: readonly Finding[];
  readonly translations: TranslationsMode;
  /** What was not checked, and why. Sentences, written like a diagnostic's message. */
  readonly notes: readonly string[];
  /** Those of `notes` that say where the config seems mistaken. A report shows them where they will be seen. */
  readonly configNotes?: readonly string[];
  /** `diagnostics` has been narrowed for a report. The note, which is also the first of `notes`, says how. */
  readonly filtered?: { readonly note: string; readonly locales: readonly string[] };
}

/** Findings that one changed line caused: one annotation, and one row of the comment. */
export interface Remark extends Location {
  readonly rule: string;
  readonly severity: Severity;
  /** Speaks for all its findings. */
  readonly message: string;
  readonly help: string;
  /** How many findings it stands for. */
  readonly count: number;
  /** The locales of its findings. */
  readonly locales?: readonly string[];
  /** Where its findings are, if its own line only caused them. */
  readonly affected?: readonly Location[];
  /** Its key is in `awaiting`: it is annotated, but has no row of its own. */
  readonly isAwaiting?: boolean;
  /** The message's text once repaired, where a repair is certain. */
  readonly repairedText?: string;
}

/** A checked repair, as whole lines of the head's file. */
export interface Suggestion {
  readonly filePath: string;
  readonly startLine: number;
  readonly endLine: number;
  /** Replaces those lines. Lines are joined by `\n`, with none at the end. */
  readonly replacement: string;
  /** The finding's message. */
  readonly message: string;
  /** Stays the same across pushes, wherever the lines move. Hexadecimal. */
  readonly fingerprint: string;
}

/** A source key that got a new name and kept its text. */
export interface Rename {
  readonly catalog: string;
  readonly from: { readonly namespace: string; readonly key: string };
  readonly to: { readonly namespace: string; readonly key: string };
  /** The locales that still have the old key and lack the new one. */
  readonly locales: readonly string[];
}

/** What the config that judged a review asks of whoever publishes it. */
export interface ReviewSettings {
  readonly failOn: "error" | "warning" | "score" | "never";
  readonly comment: "auto" | "always" | "never";
  readonly annotations: boolean;
}

interface ReviewBasics {
  readonly conclusion: "success" | "failure" | "neutral";
  readonly settings: ReviewSettings;
  /** Errors first. */
  readonly introduced: readonly Finding[];
  readonly fixed: readonly Finding[];
  /** `introduced`, grouped by the line that caused them. Errors first. */
  readonly remarks: readonly Remark[];
  /** The change edits the config, validly; it applies after the merge. */
  readonly changesConfig: boolean;
  /** As in a scan. */
  readonly configNotes?: readonly string[];
  /** The findings and remarks have been narrowed for a report. The note says how. */
  readonly filtered?: { readonly note: string; readonly allRemarks: readonly Remark[] };
  readonly notes: readonly string[];
}

/** `irrelevant`: no file that is checked changed. `no-catalog`: neither side has a catalog. */
export interface SkippedReview extends ReviewBasics {
  readonly outcome: "irrelevant" | "no-catalog";
}

export interface FullReview extends ReviewBasics {
  readonly outcome: "compared";
  readonly base: Health;
  readonly head: Health;
  readonly translations: TranslationsMode;
  /** Under `translations: later`, the new source keys that are not translated yet. */
  readonly awaiting: readonly string[];
  readonly renames: readonly Rename[];
  /** Empty under `suggestions: false`. Whether their lines are in the diff is for the publisher to check. */
  readonly suggestions: readonly Suggestion[];
}

export type Review = SkippedReview | FullReview;
