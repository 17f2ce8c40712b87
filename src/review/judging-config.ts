import { type Config, defaultConfig } from "../config/config.js";
import type { Loader } from "../loader/loader.js";
import type { Finding } from "../model/finding.js";
import type { FileRef } from "../model/snapshot.js";
import { notesOnConfigNames } from "../scan/config-notes.js";
import { configFileIn, loadConfig } from "../scan/load-config.js";
import type { ReviewSides } from "../scan/options.js";
import { quote } from "../text/quote.js";

export interface JudgingConfig {
  readonly config: Config;
  /** What is wrong with the head's config: errors if the change made it so, else warnings. */
  readonly findings: readonly Finding[];
  readonly isEdited: boolean;
  /** The head's config is valid and differs from the one that judges. */
  readonly appliesAfterMerge: boolean;
  /** No valid config is to be had, so the defaults stand in and must not block. */
  readonly isStandIn: boolean;
  /** Of files that look like a config and are not read. */
  readonly configNotes: readonly string[];
  readonly notes: readonly string[];
}

/** The config of the base branch's tip judges both sides, so that a pull request cannot excuse itself. */
export async function judgingConfig(
  sides: ReviewSides,
  files: { readonly base: readonly FileRef[]; readonly head: readonly FileRef[] },
  loader: Loader,
  given: Config | undefined,
): Promise<JudgingConfig> {
  const [baseFile, headFile] = [configFileIn(files.base), configFileIn(files.head)];
  const tipFile = sides.baseTip && !given ? configFileIn(await sides.baseTip.list()) : baseFile;
  const isEdited = baseFile?.id !== headFile?.id;
  const tip = given ? { config: given, findings: [] } : await loadConfig(sides.baseTip ?? sides.base, tipFile, loader);
  const head = isEdited || !tip.config ? await loadConfig(sides.head, headFile, loader) : tip;
  const configNotes = given ? [] : notesOnConfigNames(files.head);
  const basics = {
    isEdited,
    configNotes,
    findings: isEdited ? head.findings : [],
    appliesAfterMerge: false,
    isStandIn: false,
  };
  if (tip.config) return { ...basics, config: tip.config, appliesAfterMerge: isEdited && !!head.config, notes: [] };
  const path = quote(tipFile?.path ?? "");
  // A branch that merely predates the config must not be judged by the defaults.
  if (head.config && (headFile || isEdited)) {
    return {
      ...basics,
      config: head.config,
      notes: [`The base branch's ${path} is invalid, so the config of this change is used.`],
    };
  }
  const findings = isEdited
    ? head.findings
    : tip.findings.map((finding): Finding => ({ ...finding, severity: "warning" }));
  const notes = [
    `The base branch's ${path} is invalid, so the defaults are used and nothing else fails the check until it is corrected.`,
  ];
  return { ...basics, config: defaultConfig(), findings, isStandIn: true, notes };
}
