/** Which runtime reads a catalog. Only the source has a say, so that a broken translation cannot flip the result. */

import { entriesIn } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { Evidence } from "../model/evidence.js";
import type { RuntimePlugin, RuntimeSigns } from "../model/runtime.js";
import { hasDeclarations } from "../runtimes/common/message-format-2.js";
import { defaultRuntimeFor, ownerOfFormat, RUNTIMES, runtimesFor } from "../runtimes/index.js";
import { withoutPercentEncoding } from "../text/percent-encoding.js";
import type { FoundCatalog } from "./found-catalog.js";

export interface Detection {
  readonly id: string;
  readonly evidence: Evidence;
  /** How many messages show it. */
  readonly messages: number;
  /** A dependency or a convention points to it as well. */
  readonly isHinted: boolean;
  /** How every runtime that was considered fared. */
  readonly rivals?: readonly Rating[];
}

interface Rating {
  readonly id: string;
  /** How many messages fit it, and how many of those fit hardly any other. */
  readonly messages: number;
  readonly marked: number;
  /** 2 for a convention, and 1 for a dependency. */
  readonly hint: number;
  readonly isDecisive: boolean;
  /** What proves that the project uses it. */
  readonly evidence: Evidence | undefined;
}

const MAY_HOLD_SYNTAX = /[{%$@|]|:[A-Za-z]/;
const ANY_PLACEHOLDER =
  /\{-?\s?[\p{L}\d_.]{1,60}\s?[},]|%(?:\d\$)?[sd@]|%\(\w{1,60}\)|%\w{2,60}%|\$[1-9]|\$\w{1,60}\$/u;
/** A runtime must account for this share of the messages that have placeholders. */
const LEAST_SHARE = 0.6;

const BY_CONFIG: Evidence = { kind: "config", reason: "the config says so" };
const BY_FORMAT: Evidence = { kind: "format", reason: "the files are written for it" };
const BY_SETTINGS: Evidence = { kind: "settings", reason: "the project's layout or settings prescribe it" };
const BY_LOOK: Evidence = {
  kind: "messages",
  reason: "the messages look like it, though nothing says that the project uses it",
};
const NO_EVIDENCE: Evidence = { kind: "none", reason: "nothing says which runtime reads it" };

/** A hint settles a near tie, and no more. */
function weight({ messages, hint }: Rating): number {
  return messages * (1 + hint / 10) + hint / 4;
}

/** What the set's own files and paths say for a runtime. */
function findConvention(
  { set, sourceFiles }: FoundCatalog,
  { paths, dialect }: RuntimeSigns,
  isProven: boolean,
): { readonly isDecisive?: boolean } | undefined {
  // An empty list fits any dialect that is made of lists.
  const ownDialect = sourceFiles.find(({ document }) => document.dialect && document.entries.length > 0)?.document
    .dialect;
  if (dialect && dialect.id === ownDialect) return dialect;
  return paths?.pattern.test(set.pattern) && (isProven || !paths.needsProof) ? paths : undefined;
}

/** `texts` are the source messages that may hold some syntax. */
function rate(plugin: RuntimePlugin, found: FoundCatalog, texts: readonly string[]): Rating {
  const { id, signs = {} } = plugin;
  const { marks, shares } = signs;
  const support = found.projectEvidence.get(id);
  const convention = findConvention(found, signs, support?.evidence !== undefined);
  const hint = (convention ? 2 : 0) + (support?.isNearest ? 1 : 0);
  const marked = marks ? texts.filter((text) => marks.test(text)).length : 0;
  const isPossible = shares && (marked > 0 || hint > 0);
  const shared = isPossible ? texts.filter((text) => shares.test(text) && !marks?.test(text)).length : 0;
  const isDecisive = convention?.isDecisive === true;
  const isOwner = ownerOfFormat(found.set.format) === plugin;
  const evidence = isDecisive || isOwner ? BY_FORMAT : support?.evidence;
  return { id, messages: marked + shared, marked, hint, isDecisive, evidence };
}

function bestFirst(one: Rating, other: Rating): number {
  const byProof = Number(other.evidence !== undefined) - Number(one.evidence !== undefined);
  return +other.isDecisive - +one.isDecisive || weight(other) - weight(one) || other.marked - one.marked || byProof;
}

function isConvincing(best: Rating, next: Rating | undefined, withPlaceholders: number): boolean {
  const isTie = best.marked === 0 && best.messages > 0 && next?.marked === 0 && weight(next) === weight(best);
  // One odd message does not outweigh a dependency.
  const unexplained = withPlaceholders - best.messages - (best.hint > 0 && best.messages > 0 ? 1 : 0);
  return weight(best) > 0 && !isTie && unexplained <= withPlaceholders * (1 - LEAST_SHARE);
}

/** Tells apart runtimes that share their placeholders, where no dependency says which it is. */
function variantFor(id: string, source: readonly Entry[]): string {
  return RUNTIMES.find(({ signs }) => signs?.variantOf?.id === id && signs.variantOf.fits(source))?.id ?? id;
}

/** For a catalog whose messages convince of no runtime. */
function fallBack(
  found: FoundCatalog,
  source: readonly Entry[],
  hasPlaceholders: boolean,
): Pick<Detection, "id" | "evidence"> {
  const { format } = found.set;
  const owner = ownerOfFormat(format);
  if (owner) return { id: owner.id, evidence: BY_FORMAT };
  const byKeys = hasPlaceholders ? undefined : runtimesFor(format).find(({ signs }) => signs?.hasTypicalKeys?.(source));
  if (!byKeys) return { id: defaultRuntimeFor(format).id, evidence: NO_EVIDENCE };
  return { id: byKeys.id, evidence: found.projectEvidence.get(byKeys.id)?.evidence ?? BY_LOOK };
}

export function detectRuntime(found: FoundCatalog): Detection {
  const { format, configured, prescribedRuntime } = found.set;
  if (configured?.syntax) return { id: configured.syntax, evidence: BY_CONFIG, messages: 0, isHinted: true };
  if (prescribedRuntime) return { id: prescribedRuntime, evidence: BY_SETTINGS, messages: 0, isHinted: true };
  const source = entriesIn(found.sourceFiles);
  const texts = source
    .map(({ text }) => text)
    .filter((text) => MAY_HOLD_SYNTAX.test(text))
    .map(withoutPercentEncoding);
  const telling = texts.filter((text) => !hasDeclarations(text));
  const rivals = runtimesFor(format)
    .filter(({ id, signs }) => !signs?.needsProof || found.projectEvidence.get(id)?.evidence)
    .filter(({ signs }) => !signs?.manifest || texts.some((text) => signs.marks?.test(text)))
    .map((plugin) => rate(plugin, found, telling))
    .sort(bestFirst);
  const [best, next] = rivals as [Rating, ...Rating[]];
  const withPlaceholders = texts.filter((text) => ANY_PLACEHOLDER.test(text)).length;
  if (!best.isDecisive && !isConvincing(best, next, withPlaceholders)) {
    return { ...fallBack(found, source, withPlaceholders > 0), messages: 0, isHinted: false, rivals };
  }
  const isHinted = best.hint > 0;
  const id = isHinted || best.evidence ? best.id : variantFor(best.id, source);
  const evidence = rivals.find((rating) => rating.id === id)?.evidence ?? BY_LOOK;
  return { id, evidence, messages: best.messages, isHinted, rivals };
}

/**
 * Whose runtime reads the two sides of a change. It is the base's, so that a broken message cannot flip it, unless the
 * base has nothing to go by. Each side has its `own` where the change is a migration: it rewrites most messages in
 * another syntax, or it changes the dependency.
 */
export function whoseRuntime(base: Detection, head: Detection): "base" | "head" | "own" {
  const former = head.rivals?.find(({ id }) => id === base.id);
  const isRewritten = (former?.messages ?? 0) * 2 < base.messages && head.messages >= (head.isHinted ? 1 : 3);
  const isMigration = isRewritten || (base.isHinted && head.isHinted && !former?.hint);
  if (base.id === head.id) return "base";
  if (isMigration) return "own";
  return base.messages === 0 && !base.isHinted ? "head" : "base";
}
