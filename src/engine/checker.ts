import type { Bundle, Catalog, ReadFile, Unit } from "../catalog/catalog.js";
import { obtain } from "../collections.js";
import type { Policy } from "../config/policy.js";
import type { KeyPair } from "../pairing/keys.js";
import { parseTranslated, sourceMessage, translatedMessage } from "../pairing/messages.js";

import { shapeOf } from "../pairing/shape.js";
import { SoundShapes } from "../pairing/sound-shapes.js";
import { FILE_RULES, KEY_RULES, MESSAGE_RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { detached } from "../text/detached.js";
import { type About, toFinding } from "./findings.js";
import type { Finding } from "./report.js";

const soundShapes = new WeakMap<Catalog, SoundShapes>();

function textOf({ plural, entry }: Unit): string {
  return (plural?.forms.at(-1)?.entry ?? entry).text;
}

/** Runs rules on one locale of one catalog, and collects what they find. */
export class Checker {
  readonly findings: Finding[] = [];
  private readonly locale: string;
  readonly #sound: SoundShapes;

  /** `bundles` are the locale's own and those that it falls back to, the source last. */
  constructor(
    private readonly catalog: Catalog,
    private readonly bundles: readonly [Bundle, ...Bundle[]],
    private readonly policy: Policy,
  ) {
    this.locale = bundles[0].locale;
    this.#sound = obtain(soundShapes, catalog, () => new SoundShapes());
  }

  file(file: ReadFile, isSource: boolean): void {
    const { catalog } = this;
    const about = { catalog: catalog.pattern, locale: this.locale, namespace: file.namespace };
    this.#run(FILE_RULES, { catalog, file, isSource }, about);
  }

  /** `path` is the locale's file for the key, whether or not it has the key. Only a selective policy asks. */
  key(pair: KeyPair, path: string | undefined): void {
    const rule = KEY_RULES[pair.status];
    if (!rule) return;
    const about = this.#about(pair.source, pair.translation, path);
    for (const problem of rule.check(pair)) {
      const finding = toFinding(rule, problem, about, this.policy);
      if (finding) this.findings.push(finding);
    }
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
    const parsed = parseTranslated(translation, source, this.locale, catalog);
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

  #about(source: Unit | undefined, translation: Unit | undefined, otherPath?: string): About {
    const { key, context, file } = (translation ?? source) as Unit;
    return {
      catalog: this.catalog.pattern,
      locale: this.locale,
      namespace: file.namespace,
      key,
      context,
      sourceText: source && textOf(source),
      translationText: translation && detached(textOf(translation)),
      otherPath,
    };
  }
}
