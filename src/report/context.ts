import type { Finding } from "../model/finding.js";
import type { Health, TranslationsMode } from "../model/report.js";
import type { Links } from "./links.js";

/** The score and coverage at one commit. */
export interface HistoryPoint {
  readonly commit: string;
  /** ISO 8601. */
  readonly date: string;
  readonly score: number;
  /** Percent of all strings, over every catalog and locale. */
  readonly coverage: number;
}

/** The facts about a run that a report may show, and the options with which the user asked for it. */
export interface ReportContext {
  /** The project's name. */
  readonly name: string;
  /** The version of i18n-doctor. */
  readonly version: string;
  readonly runAt: string;
  readonly durationMs: number;
  readonly git: { readonly commit: string | null; readonly ref: string | null; readonly repository: string | null };
  /** The project's path in its repository, with a final slash; empty at the root. */
  readonly prefix: string;
  readonly links: Links;
  readonly verbose: boolean;
  readonly colour: boolean;
  /** The terminal's columns. Without them, no line is wrapped. */
  readonly width?: number;
  /** Only errors and the verdict are wanted. */
  readonly quiet?: boolean;
  /** How many of the findings `fix` can repair. The CLI counts them only for a format that says so. */
  readonly repairable?: number;
  /** The folder to name to `fix`, unless it is the current one. */
  readonly fixDir?: string;
  /** Oldest first. */
  readonly history: readonly HistoryPoint[];
  /** The column after the text that each finding points at. The CLI finds these only for a format that shows them. */
  readonly endColumns?: ReadonlyMap<Finding, number>;
}

/** The health of both sides of a review. A skipped review lacks it, so the CLI scans for a format that needs it. */
export interface ReviewHealth {
  readonly base: Health;
  readonly head: Health;
  readonly translations: TranslationsMode;
}

/** A report, whole or in pieces. A large one comes in pieces so that it is never held at once. */
export type Output = string | Iterable<string>;
