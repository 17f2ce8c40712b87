import type { Bundle, Catalog, ReadFile, Unit } from "../catalog/catalog.js";
import { obtain } from "../collections.js";
import type { Policy } from "../config/policy.js";
import type { KeyPair } from "../pairing/keys.js";
import { parseTranslated, sourceMessage, translatedMessage } from "../pairing/messages.js";
import type { ParsedUnit } from "../pairing/parsed-unit.js";
import { shapeOf } from "../pairing/shape.js";
import { FILE_RULES, KEY_RULES, MESSAGE_RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { type About, toFinding } from "./findings.js";
import type { Finding } from "./report.js";

/** For each source message, the shapes of translation in which the rules have found nothing. */
const soundShapes = new WeakMap<ParsedUnit, Set<string>>();

function textOf(unit: Unit | undefined): string | undefined {
  return (unit?.plural?.forms.at(-1) ?? unit)?.entry.text;
}

/** Runs rules on one locale of one catalog, and collects what they find. */
export class Checker {
  readonly findings: Finding[] = [];

  /** `bundles` are the locale's own and those that it falls back to, the source last. */
  constructor(
    private readonly catalog: Catalog,
    private readonly bundles: readonly [Bundle, ...Bundle[]],
    private readonly policy: Policy,
  ) {}

  file(file: ReadFile, isSource: boolean): void {
    const { catalog } = this;
    const about = { catalog: catalog.pattern, locale: this.bundles[0].locale, namespace: file.namespace };
    this.#run(FILE_RULES, { catalog, file, isSource }, about);
  }

  /** `path` is the locale's file for the key, whether or not it has the key. */
  key(pair: KeyPair, path: string): void {
    const rules = KEY_RULES[pair.status];
    if (rules) this.#run(rules, pair, this.#about(pair.source, pair.translation, path));
  }

  sourceMessage(unit: Unit): void {
    const pair = sourceMessage(unit, this.catalog);
    if (pair) this.#run(MESSAGE_RULES, pair, this.#about(unit, undefined));
  }

  /** Nothing looks up a key that the source lacks, so that a fault in an `isUnused` message is no error. */
  translatedMessage(translation: Unit, source: Unit | undefined, isUnused = false): void {
    const { catalog, bundles } = this;
    const parsed = parseTranslated(translation, source, bundles[0].locale, catalog);
    if (!parsed) return;
    const shape = shapeOf(parsed.message);
    const sound = parsed.counterpart && obtain(soundShapes, parsed.counterpart, () => new Set<string>());
    if (shape !== undefined && sound?.has(shape)) return;
    const pair = translatedMessage(parsed, catalog, bundles);
    const isFaulty = this.#run(MESSAGE_RULES, pair, this.#about(pair.source?.unit, translation), isUnused);
    if (shape !== undefined && !isFaulty) sound?.add(shape);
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
      locale: this.bundles[0].locale,
      namespace: file.namespace,
      key,
      context,
      sourceText: textOf(source),
      translationText: textOf(translation),
      otherPath,
    };
  }
}
