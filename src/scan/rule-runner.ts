import type { Policy } from "../config/policy.js";
import { type Bundle, entriesOf, generalEntry, type ReadFile, type Unit } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { isCertain } from "../model/evidence.js";
import type { Finding } from "../model/finding.js";
import { LIMITS } from "../model/limits.js";
import type { AbsentKeys, KeyPair } from "../pairing/keys.js";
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
import type { Problem } from "../rules/rule.js";
import { type Rule, rulesOn, type SubjectKind, type Subjects } from "../rules/rule.js";
import { detached } from "../text/detached.js";
import { type FindingSubject, toFinding } from "./findings.js";

/** What the locales of one catalog share while they are checked. */
export interface CatalogContext {
  readonly sources: SourceMessages;
  readonly soundShapes: SoundShapes;
  readonly policy: Policy;
  readonly rules: readonly Rule[];
}

/** Platforms fill what is not translated yet with the source's text, which nobody can mend in their pull request. */
function isAtCopyOfSource({ at }: Problem, { message, source }: MessagePair): boolean {
  const own = entriesOf(message.unit).find(({ line, column }) => line === at.line && column === at.column);
  return source !== undefined && entriesOf(source.unit).some(({ text }) => text === own?.text);
}

/** Runs the rules on one locale of one catalog, and collects what they find. */
export class RuleRunner {
  readonly findings: Finding[] = [];
  readonly #rules: ReadonlyMap<SubjectKind, readonly Rule[]>;
  /** The message rules that need more than a message's shape. */
  readonly #textRules: readonly Rule<"message">[];
  /** Finds something in each text that some text rule wants to see. */
  readonly #trigger: RegExp;

  /** `bundles` are the locale's own and those that it falls back to, the source last. */
  constructor(
    private readonly context: CatalogContext,
    private readonly plurals: LocalePlurals,
    private readonly bundles: readonly Bundle[],
  ) {
    this.#rules = groupBy(context.rules, ({ subject }) => subject);
    this.#textRules = rulesOn("message", context.rules).filter(({ needsOnlyShape }) => !needsOnlyShape);
    const triggers = this.#rulesOn("text").map(({ trigger }) => trigger?.source ?? "");
    this.#trigger = new RegExp(triggers.length > 0 ? triggers.join("|") : "(?!)");
  }

  file(file: ReadFile, isSource: boolean): void {
    this.#run(this.#rulesOn("file"), { catalog: this.context.sources.catalog, file, isSource }, () =>
      this.#inFile(file),
    );
  }

  key(pair: Exclude<KeyPair, AbsentKeys>): void {
    const source = pair.kind === "translation" ? pair.source : undefined;
    this.#run(this.#rulesOn(pair.kind), pair, () => this.#atKey(source, pair.translation));
    const { entry, plural } = pair.translation;
    if (plural || entry.variations) for (const form of entriesOf(pair.translation)) this.#text(form, pair);
    else this.#text(entry, pair);
  }

  #text(entry: Entry, pair: Exclude<KeyPair, AbsentKeys>): void {
    const { text, state } = entry;
    // No user sees a fuzzy text, and one that is too long is refused as a message.
    if (!this.#trigger.test(text) || state === "fuzzy" || text.length > LIMITS.messageLength) return;
    const written = pairText(entry, pair, this.context.sources);
    if (written.sourceTexts.includes(text)) return;
    const rules = this.#rulesOn("text").filter(({ trigger }) => trigger?.test(text) !== false);
    this.#run(rules, written, () =>
      this.#atKey(pair.kind === "translation" ? pair.source : undefined, pair.translation),
    );
  }

  /** `otherPath` is the locale's file that would have the keys. */
  absentKeys(absent: AbsentKeys, otherPath: string): void {
    const subject = { ...this.#inFile(absent.file), otherPath };
    this.#run(this.#rulesOn("absent-keys"), absent, () => subject);
  }

  sourceMessage(unit: Unit): void {
    const { sources, soundShapes } = this.context;
    const message = sources.parse(unit);
    this.#message(
      { message, counterpart: undefined },
      () => soundShapes.ofSources,
      () => pairSourceMessage(message, sources),
      false,
    );
  }

  /** Nothing looks up a key that the source lacks, so that a fault in an `isUnused` message is no error. */
  translatedMessage(translation: Unit, source: Unit | undefined, isUnused = false): void {
    const { sources, soundShapes } = this.context;
    const parsed = parseTranslation(translation, source, this.plurals, sources);
    const sound = (): Set<string> => soundShapes.translating(parsed.counterpart, sources.catalog);
    this.#message(parsed, sound, () => pairTranslation(parsed, sources, this.bundles), isUnused);
  }

  /** Both callbacks do work that most messages never need. */
  #message(
    parsed: ParsedMessages,
    soundShapes: () => Set<string>,
    toPair: () => MessagePair,
    isHarmless: boolean,
  ): void {
    const isPlain = isShapeless(parsed);
    const shape = isPlain ? undefined : shapeOf(parsed.message);
    const isSound = isPlain || (shape !== undefined && soundShapes().has(shape));
    const rules = isSound ? this.#textRules : this.#rulesOn("message");
    if (rules.length === 0) return;
    const pair = toPair();
    const { unit } = pair.message;
    const subject = (): FindingSubject =>
      pair.isSource ? this.#atKey(unit, undefined) : this.#atKey(pair.source?.unit, unit);
    const isFaulty = this.#run(rules, pair, subject, (problem) => isHarmless || isAtCopyOfSource(problem, pair));
    if (shape !== undefined && !isFaulty) soundShapes().add(shape);
  }

  #rulesOn<Kind extends SubjectKind>(kind: Kind): readonly Rule<Kind>[] {
    return (this.#rules.get(kind) ?? []) as readonly Rule<Kind>[];
  }

  /** Returns whether any rule had a problem, reported or not. */
  #run<Kind extends SubjectKind>(
    rules: readonly Rule<Kind>[],
    subject: Subjects[Kind],
    describe: () => FindingSubject,
    isHarmless?: (problem: Problem) => boolean,
  ): boolean {
    let isFaulty = false;
    for (const rule of rules) {
      for (const problem of rule.check(subject)) {
        isFaulty = true;
        const isUnproven =
          rule.restsOnRuntime && !problem.breaksAnyRuntime && !isCertain(this.context.sources.catalog.evidence);
        const capped: Problem =
          isUnproven || isHarmless?.(problem) ? { ...problem, atMost: problem.atMost ?? "warning" } : problem;
        const finding = toFinding(rule, capped, describe(), this.context.policy);
        if (finding) this.findings.push(finding);
      }
    }
    return isFaulty;
  }

  #inFile({ namespace }: ReadFile): FindingSubject {
    return { catalog: this.context.sources.catalog.pattern, locale: this.plurals.locale, namespace };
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
