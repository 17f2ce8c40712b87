import type { Policy } from "../config/policy.js";
import { type Bundle, type Catalog, generalEntryOf, type ReadFile, type Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Finding } from "../model/report.js";
import type { Absence, KeyPair } from "../pairing/keys.js";
import { parseTranslated, sourceMessage, translatedMessage } from "../pairing/messages.js";
import { shapeOf } from "../pairing/shape.js";
import { SoundShapes } from "../pairing/sound-shapes.js";
import { ABSENCE_RULES, FILE_RULES, KEY_RULES, MESSAGE_RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { detached } from "../text/detached.js";
import { type About, toFinding } from "./findings.js";

const soundShapes = new WeakMap<Catalog, SoundShapes>();

/** Runs rules on one locale of one catalog, and collects what they find. */
export class Checker {
  readonly findings: Finding[] = [];
  readonly #locale: string;
  readonly #sound: SoundShapes;

  /** `bundles` are the locale's own and those that it falls back to, the source last. */
  constructor(
    private readonly catalog: Catalog,
    private readonly bundles: readonly [Bundle, ...Bundle[]],
    private readonly policy: Policy,
  ) {
    this.#locale = bundles[0].locale;
    this.#sound = obtain(soundShapes, catalog, () => new SoundShapes());
  }

  file(file: ReadFile, isSource: boolean): void {
    const { catalog } = this;
    const about = { catalog: catalog.pattern, locale: this.#locale, namespace: file.namespace };
    this.#run(FILE_RULES, { catalog, file, isSource }, about);
  }

  key(pair: KeyPair): void {
    const rules = KEY_RULES[pair.status];
    if (rules) this.#run(rules, pair, this.#about(pair.source, pair.translation));
  }

  /** `otherPath` is the locale's file that would have the keys. */
  absence(absence: Absence, otherPath: string): void {
    const { catalog, locale, file } = absence;
    this.#run(ABSENCE_RULES, absence, { catalog: catalog.pattern, locale, namespace: file.namespace, otherPath });
  }

  sourceMessage(unit: Unit): void {
    const pair = sourceMessage(unit, this.catalog);
    if (!pair) return;
    const shape = shapeOf(pair.message);
    const sound = this.#sound.ofSources;
    if (shape !== undefined && sound.has(shape)) return;
    const isFaulty = this.#run(MESSAGE_RULES, pair, this.#about(unit, undefined));
    if (shape !== undefined && !isFaulty) sound.add(shape);
  }

  /** Nothing looks up a key that the source lacks, so that a fault in an `isUnused` message is no error. */
  translatedMessage(translation: Unit, source: Unit | undefined, isUnused = false): void {
    const { catalog, bundles } = this;
    const parsed = parseTranslated(translation, source, this.#locale, catalog);
    if (!parsed) return;
    const shape = shapeOf(parsed.message);
    const sound = this.#sound.translating(parsed.counterpart, catalog);
    if (shape !== undefined && sound.has(shape)) return;
    const pair = translatedMessage(parsed, catalog, bundles);
    const isFaulty = this.#run(MESSAGE_RULES, pair, this.#about(pair.source?.unit, translation), isUnused);
    if (shape !== undefined && !isFaulty) sound.add(shape);
  }

  /** Whether any rule had a problem, reported or not. */
  #run<Subject>(rules: readonly Rule<Subject>[], subject: Subject, about: About, isHarmless = false): boolean {
    let isFaulty = false;
    for (const rule of rules) {
      for (const problem of rule.check(subject)) {
        isFaulty = true;
        const capped = isHarmless ? { ...problem, atMost: problem.atMost ?? "warning" } : problem;
        const finding = toFinding(rule, capped, about, this.policy);
        if (finding) this.findings.push(finding);
      }
    }
    return isFaulty;
  }

  #about(source: Unit | undefined, translation: Unit | undefined): About {
    const { key, context, file } = (translation ?? source) as Unit;
    return {
      catalog: this.catalog.pattern,
      locale: this.#locale,
      namespace: file.namespace,
      key,
      context,
      sourceText: source && generalEntryOf(source).text,
      translationText: translation && detached(generalEntryOf(translation).text),
    };
  }
}
