import type { Dialect } from "../model/document.js";
import { SYNTAX_IDS, SYNTAXES, type SyntaxId, type SyntaxSigns } from "../runtimes/index.js";

export interface Clues {
  /** The source locale's messages. Translations have no say, so that a broken one cannot flip the result. */
  readonly texts: readonly string[];
  readonly dialect: Dialect | undefined;
  readonly pattern: string;
  /** The dependencies of each manifest above the catalog, nearest first, as `name` and as `name@major`. */
  readonly packages: readonly ReadonlySet<string>[];
  /** Some keys end as i18next's plurals do. */
  readonly hasPluralSuffixes: boolean;
  /** Some group holds `one` and `other` with a count. */
  readonly hasPluralMaps: boolean;
  /** What the format allows, its default first. */
  readonly candidates: readonly SyntaxId[] | undefined;
}

export interface Detection {
  readonly id: SyntaxId;
  /** How many messages show it. */
  readonly evidence: number;
  /** A dependency or a convention points to it as well. */
  readonly isHinted: boolean;
  /** The same two for every syntax that was considered. */
  readonly rivals?: ReadonlyMap<SyntaxId, { readonly evidence: number; readonly hint: number }>;
}

const MAY_HOLD_SYNTAX = /[{%$@|]/;
const ANY_PLACEHOLDER =
  /\{-?\s?[\p{L}\d_.]{1,60}\s?[},]|%(?:\d\$)?[sd@]|%\(\w{1,60}\)|%\w{2,60}%|\$[1-9]|\$\w{1,60}\$/u;
/** Tags that FormatJS refuses: numbered, void, or with attributes. */
const NON_ICU_TAG = /<\d{1,3}\/?>|<br>|<[a-z]{1,10} [a-z-]{1,20}=/;
/** A syntax must account for this share of the messages that have placeholders. */
const LEAST_SHARE = 0.6;
/** The dialects whose structure leaves no doubt. */
const DECISIVE: ReadonlySet<Dialect | undefined> = new Set(["angular", "chrome", "go-i18n", "lingui", "xcode"]);

/** The syntaxes that the nearest manifest with any of them depends on. A pinned major version wins. */
function hintedByPackages(manifests: Clues["packages"]): SyntaxId[] {
  for (const packages of manifests) {
    const using = (isWanted: (name: string) => boolean): SyntaxId[] =>
      SYNTAX_IDS.filter((id) => signsOf(id).packages?.some((name) => packages.has(name) && isWanted(name)));
    const pinned = using((name) => /@\d+$/.test(name));
    const hinted = pinned.length > 0 ? pinned : using(() => true);
    if (hinted.length > 0) return hinted;
  }
  return [];
}

function signsOf(id: SyntaxId): SyntaxSigns {
  return SYNTAXES[id];
}

export function detectSyntax(clues: Clues): Detection {
  const texts = clues.texts.filter((text) => MAY_HOLD_SYNTAX.test(text));
  const fromPackages = hintedByPackages(clues.packages);
  const ranked = (clues.candidates ?? SYNTAX_IDS)
    .map((id) => {
      const { marks, shares, paths, dialect } = signsOf(id);
      const isConvention = (dialect !== undefined && dialect === clues.dialect) || paths?.test(clues.pattern) === true;
      const hint = (isConvention ? 2 : 0) + (fromPackages.includes(id) ? 1 : 0);
      const marked = marks ? texts.filter((text) => marks.test(text)).length : 0;
      const isPossible = shares && (marked > 0 || hint > 0);
      const shared = isPossible ? texts.filter((text) => shares.test(text) && !marks?.test(text)).length : 0;
      return { id, evidence: marked + shared, marked, hint, isDecisive: DECISIVE.has(dialect) && isConvention };
    })
    .sort(
      (one, other) => +other.isDecisive - +one.isDecisive || weight(other) - weight(one) || other.marked - one.marked,
    );
  const [best, next] = ranked as [(typeof ranked)[number], ...typeof ranked];
  const withPlaceholders = texts.filter((text) => ANY_PLACEHOLDER.test(text)).length;
  const isTie = best.marked === 0 && best.evidence > 0 && next?.marked === 0 && weight(next) === weight(best);
  // One odd message does not outweigh a dependency.
  const unexplained = withPlaceholders - best.evidence - (best.hint > 0 && best.evidence > 0 ? 1 : 0);
  const isConvincing = weight(best) > 0 && !isTie && unexplained <= withPlaceholders * (1 - LEAST_SHARE);
  const rivals = new Map(ranked.map((it) => [it.id, it]));
  if (!best.isDecisive && !isConvincing) {
    const fallback = clues.hasPluralSuffixes && withPlaceholders === 0 ? "i18next" : "generic";
    return { id: clues.candidates?.[0] ?? fallback, evidence: 0, isHinted: false, rivals };
  }
  return {
    id: best.hint > 0 ? best.id : variantOf(best.id, clues),
    evidence: best.evidence,
    isHinted: best.hint > 0,
    rivals,
  };
}

/** Runtimes that share their placeholders, told apart by the rest where no dependency says which it is. */
function variantOf(id: SyntaxId, { texts, hasPluralMaps }: Clues): SyntaxId {
  if (id === "icu" && texts.some((text) => NON_ICU_TAG.test(text))) return "icu-html";
  return id === "i18next" && hasPluralMaps ? "i18n-js" : id;
}

/** A hint settles a near tie, and no more. */
function weight({ evidence, hint }: { evidence: number; hint: number }): number {
  return evidence * (1 + hint / 10) + hint / 4;
}

/**
 * The syntaxes for the two sides of a change. They agree, so that a broken message cannot flip one, unless the
 * change is a migration: it rewrites most messages in another syntax, or it changes the dependency.
 */
export function agreeOnSyntax(base: Detection, head: Detection): readonly [base: SyntaxId, head: SyntaxId] {
  const left = head.rivals?.get(base.id);
  const isRewritten = (left?.evidence ?? 0) * 2 < base.evidence && head.evidence >= (head.isHinted ? 1 : 3);
  const isMigration = isRewritten || (base.isHinted && head.isHinted && !left?.hint);
  if (isMigration) return [base.id, head.id];
  const isFirstEvidence = base.evidence === 0 && !base.isHinted;
  return isFirstEvidence ? [head.id, head.id] : [base.id, base.id];
}
