import type { Policy } from "../config/policy.js";
import { type Bundle, entriesOf, generalEntry, type ReadFile, type Unit } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { isCertain } from "../model/evidence.js";
import type { Finding } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import type { AbsentKeys, PresentKey } from "../pairing/keys.js";
import {
  type MessagePair,
  type ParsedMessages,
  pairSourceMessage,
  pairTranslation,
  parseTranslation,
} from "../pairing/messages.js";
import type { LocalePlurals } from "../pairing/plurals.js";
import { isShapeless, shapeOf } from "../pairing/shape.js";
import type { SoundShapes } from "../pairing/sound-shapes.js";
import type { SourceMessages } from "../pairing/source-messages.js";
import { pairText } from "../pairing/written-text.js";
import { NO_PROBLEMS, type Problem, type Rule, rulesOn, type SubjectKind, type Subjects } from "../rules/rule.js";
import { detached } from "../text/detached.js";
import { type FindingSubject, toFinding } from "./findings.js";

type MessageRole = "source" | "translation" | "unused";

/** What the locales of one catalog share while they are checked. */
export interface CatalogContext {
  readonly sources: SourceMessages;
  readonly soundShapes: SoundShapes;
  readonly policy: Policy;
  readonly rules: readonly Rule[];
  /** The triggers of all the text rules. */
  readonly trigger: RegExp;
}

/** Platforms fill what is not translated yet with the source's text, which nobody can mend in their pull request. */
function isAtCopyOfSource({ at }: Problem, { message, source }: MessagePair): boolean {
  const own = entriesOf(message.unit).find(({ line, column }) => line === at.line && column === at.column);
  return source !== undefined && entriesOf(source.unit).some(({ text }) => text === own?.text);
}

function softened(problem: Problem): Problem {
  return { ...problem, atMost: problem.atMost ?? "warning" };
}

function triggeredBy(text: string, rules: readonly Rule<"text">[]): Rule<"text">[] {
  return rules.filter(({ trigger }) => trigger?.test(text) !== false);
}

/**
 * Runs the rules on one locale of one catalog, and collects what they find. Its methods are called for every key, nearly
 * always in vain, so they work out what a problem is about only once there is one.
 */
export class RuleRunner {
  readonly findings: Finding[] = [];
  readonly #rules: ReadonlyMap<SubjectKind, readonly Rule[]>;
  /** The message rules that need more than a message's shape. */
  readonly #wordingRules: readonly Rule<"message">[];

  /** `bundles` are the locale's own and those that it falls back to, the source last. */
  constructor(
    private readonly context: CatalogContext,
    private readonly plurals: LocalePlurals,
    private readonly bundles: readonly Bundle[],
  ) {
    this.#rules = groupBy(context.rules, ({ subject }) => subject);
    this.#wordingRules = rulesOn("message", context.rules).filter(({ needsOnlyShape }) => !needsOnlyShape);
  }

  file(file: ReadFile, isSource: boolean): void {
    const subject = { catalog: this.context.sources.catalog, file, isSource };
    for (const rule of this.#rulesOn("file")) this.#report(rule, rule.check(subject), this.#inFile(file));
  }

  key(pair: PresentKey): void {
    this.#checkAtKey(this.#rulesOn(pair.kind), pair, pair);
    const { entry, plural } = pair.translation;
    if (plural || entry.variations) for (const form of entriesOf(pair.translation)) this.#text(form, pair);
    else this.#text(entry, pair);
  }

  #text(entry: Entry, pair: PresentKey): void {
    const { linkedText: text = entry.text, state } = entry;
    // No user sees a fuzzy text, and one that is too long is refused as a message.
    if (!this.context.trigger.test(text) || state === "fuzzy" || text.length > LIMITS.messageLength) return;
    const written = pairText(entry, pair, this.context.sources);
    if (!written.sourceTexts.includes(text)) this.#checkAtKey(triggeredBy(text, this.#rulesOn("text")), written, pair);
  }

  #checkAtKey<Kind extends SubjectKind>(rules: readonly Rule<Kind>[], subject: Subjects[Kind], pair: PresentKey): void {
    for (let at = 0; at < rules.length; at++) {
      const rule = rules[at] as Rule<Kind>;
      const problems = rule.check(subject);
      if (problems === NO_PROBLEMS) continue;
      this.#report(
        rule,
        problems,
        this.#atKey(pair.kind === "translation" ? pair.source : undefined, pair.translation),
      );
    }
  }

  /** `otherPath` is the locale's file that would have the keys. */
  absentKeys(absent: AbsentKeys, otherPath: string): void {
    const about = this.#inFile(absent.file, otherPath);
    for (const rule of this.#rulesOn("absent-keys")) this.#report(rule, rule.check(absent), about);
  }

  sourceMessage(unit: Unit): void {
    const { sources } = this.context;
    this.#message({ message: sources.parse(unit), counterpart: undefined }, "source");
  }

  /** Nothing looks up a key that the source lacks, so that a fault in an `isUnused` message is no error. */
  translatedMessage(translation: Unit, source: Unit | undefined, isUnused = false): void {
    const parsed = parseTranslation(translation, source, this.plurals, this.context.sources);
    this.#message(parsed, isUnused ? "unused" : "translation");
  }

  #message(parsed: ParsedMessages, role: MessageRole): void {
    if (isShapeless(parsed)) {
      this.#checkMessage(this.#wordingRules, parsed, role);
      return;
    }
    const { sources, soundShapes } = this.context;
    const shape = shapeOf(parsed.message);
    const sound =
      role === "source" ? soundShapes.ofSources : soundShapes.translating(parsed.counterpart, sources.catalog);
    const hasPassed = shape !== undefined && sound.has(shape);
    const isFaulty = this.#checkMessage(hasPassed ? this.#wordingRules : this.#rulesOn("message"), parsed, role);
    if (shape !== undefined && !isFaulty) sound.add(shape);
  }

  /** Returns whether any rule had a problem, reported or not. */
  #checkMessage(rules: readonly Rule<"message">[], parsed: ParsedMessages, role: MessageRole): boolean {
    if (rules.length === 0) return false;
    const { sources } = this.context;
    const { unit } = parsed.message;
    const pair =
      role === "source" ? pairSourceMessage(parsed.message, sources) : pairTranslation(parsed, sources, this.bundles);
    let isFaulty = false;
    for (const rule of rules) {
      for (const problem of rule.check(pair)) {
        isFaulty = true;
        const about = pair.isSource ? this.#atKey(unit, undefined) : this.#atKey(pair.source?.unit, unit);
        const isHarmless = role === "unused" || isAtCopyOfSource(problem, pair);
        this.#report(rule, [isHarmless ? softened(problem) : problem], about);
      }
    }
    return isFaulty;
  }

  #rulesOn<Kind extends SubjectKind>(kind: Kind): readonly Rule<Kind>[] {
    return (this.#rules.get(kind) ?? []) as readonly Rule<Kind>[];
  }

  #report(rule: Rule, problems: Iterable<Problem>, about: FindingSubject): void {
    const { sources, policy } = this.context;
    const isUnproven = rule.restsOnRuntime && !isCertain(sources.catalog.evidence);
    for (const problem of problems) {
      const capped = isUnproven && !problem.breaksAnyRuntime ? softened(problem) : problem;
      const finding = toFinding(rule, capped, about, policy);
      if (finding) this.findings.push(finding);
    }
  }

  #inFile({ namespace }: ReadFile, otherPath?: string): FindingSubject {
    return { catalog: this.context.sources.catalog.pattern, locale: this.plurals.locale, namespace, otherPath };
  }

  #atKey(source: Unit | undefined, translation: Unit | undefined): FindingSubject {
    const { key, context, file } = (translation ?? source) as Unit;
    return {
      catalog: this.context.sources.catalog.pattern,
      locale: this.plurals.locale,
      namespace: file.namespace,
      key,
      context,
      sourceText: source && generalEntry(source).text,
      translationText: translation && detached(generalEntry(translation).text),
    };
  }
}
