/** Which runtime reads a catalog. Only the source has a say, so that a broken translation cannot flip the result. */

import { entriesIn } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import type { RuntimePlugin } from "../model/runtime.js";
import { defaultRuntimeFor, RUNTIMES, runtimesFor } from "../runtimes/index.js";
import type { FoundCatalog } from "./found-catalog.js";

export interface Detection {
  readonly id: string;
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
}

const MAY_HOLD_SYNTAX = /[{%$@|]/;
const ANY_PLACEHOLDER =
  /\{-?\s?[\p{L}\d_.]{1,60}\s?[},]|%(?:\d\$)?[sd@]|%\(\w{1,60}\)|%\w{2,60}%|\$[1-9]|\$\w{1,60}\$/u;
/** A runtime must account for this share of the messages that have placeholders. */
const LEAST_SHARE = 0.6;

/** The runtimes that the nearest manifest with any of them depends on. A pinned major version wins. */
function dependedOn(manifests: FoundCatalog["packages"]): RuntimePlugin[] {
  for (const packages of manifests) {
    const using = (isWanted: (name: string) => boolean): RuntimePlugin[] =>
      RUNTIMES.filter(({ signs }) => signs?.packages?.some((name) => packages.has(name) && isWanted(name)));
    const pinned = using((name) => /@\d+$/.test(name));
    const all = pinned.length > 0 ? pinned : using(() => true);
    if (all.length > 0) return all;
  }
  return [];
}

/** A hint settles a near tie, and no more. */
function weight({ messages, hint }: Rating): number {
  return messages * (1 + hint / 10) + hint / 4;
}

/** Best first. `texts` are the source messages that may hold some syntax. */
function rateRuntimes({ set, sourceFiles, packages }: FoundCatalog, texts: readonly string[]): Rating[] {
  const dependencies = dependedOn(packages);
  const ownDialect = sourceFiles.find(({ document }) => document.dialect)?.document.dialect;
  const ratings = runtimesFor(set.format).map((plugin) => {
    const { marks, shares, paths, dialect } = plugin.signs ?? {};
    const isConvention = (dialect !== undefined && dialect.id === ownDialect) || paths?.test(set.pattern) === true;
    const hint = (isConvention ? 2 : 0) + (dependencies.includes(plugin) ? 1 : 0);
    const marked = marks ? texts.filter((text) => marks.test(text)).length : 0;
    const isPossible = shares && (marked > 0 || hint > 0);
    const shared = isPossible ? texts.filter((text) => shares.test(text) && !marks?.test(text)).length : 0;
    return {
      id: plugin.id,
      messages: marked + shared,
      marked,
      hint,
      isDecisive: isConvention && !!dialect?.isDecisive,
    };
  });
  return ratings.sort(
    (one, other) => +other.isDecisive - +one.isDecisive || weight(other) - weight(one) || other.marked - one.marked,
  );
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

export function detectRuntime(found: FoundCatalog): Detection {
  const { format, configured, prescribedRuntime } = found.set;
  const settled = configured?.syntax ?? prescribedRuntime;
  if (settled) return { id: settled, messages: 0, isHinted: true };
  const source = entriesIn(found.sourceFiles);
  const texts = source.map(({ text }) => text).filter((text) => MAY_HOLD_SYNTAX.test(text));
  const rivals = rateRuntimes(found, texts);
  const [best, next] = rivals as [Rating, ...Rating[]];
  const withPlaceholders = texts.filter((text) => ANY_PLACEHOLDER.test(text)).length;
  if (best.isDecisive || isConvincing(best, next, withPlaceholders)) {
    const isHinted = best.hint > 0;
    return { id: isHinted ? best.id : variantFor(best.id, source), messages: best.messages, isHinted, rivals };
  }
  const byKeys =
    withPlaceholders === 0 ? runtimesFor(format).find(({ signs }) => signs?.hasTypicalKeys?.(source)) : undefined;
  return { id: (byKeys ?? defaultRuntimeFor(format)).id, messages: 0, isHinted: false, rivals };
}

/**
 * The runtimes for the two sides of a change. They agree, so that a broken message cannot flip one, unless the
 * change is a migration: it rewrites most messages in another syntax, or it changes the dependency.
 */
export function agreeOnRuntime(base: Detection, head: Detection): readonly [base: string, head: string] {
  const former = head.rivals?.find(({ id }) => id === base.id);
  const isRewritten = (former?.messages ?? 0) * 2 < base.messages && head.messages >= (head.isHinted ? 1 : 3);
  const isMigration = isRewritten || (base.isHinted && head.isHinted && !former?.hint);
  if (isMigration) return [base.id, head.id];
  const isFirstEvidence = base.messages === 0 && !base.isHinted;
  return isFirstEvidence ? [head.id, head.id] : [base.id, base.id];
}
