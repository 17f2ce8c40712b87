import { buildBundle } from "../catalog/bundle.js";
import { type LeftOut, whyLeftOut } from "../catalog/left-out.js";
import { rewordingFiles } from "../catalog/originals.js";
import type { Policy } from "../config/policy.js";
import { isAllBlank } from "../model/blank.js";
import {
  type Bundle,
  type Catalog,
  type CatalogFile,
  counterpartPath,
  filesIn,
  type ReadFile,
  type Unit,
  unitsIn,
} from "../model/catalog.js";
import { obtain, splitWhereChanging } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { parentLocales } from "../model/locale.js";
import type { LocaleCoverage } from "../model/report.js";
import { type AbsentKeys, type KeyPair, type PresentKey, pairKeys } from "../pairing/keys.js";
import type { Plurals } from "../pairing/plurals.js";
import { Sieve } from "../pairing/sieve.js";
import { SoundShapes } from "../pairing/sound-shapes.js";
import { SourceMessages } from "../pairing/source-messages.js";
import { CHECKS } from "../rules/index.js";
import { joinTriggers, type Rule, wantsEveryTranslation } from "../rules/rule.js";
import { CoverageCounter } from "./coverage.js";
import { listUnpaired, type MergedKeys, mergedId, type UnpairedKeys, withMergedKeys } from "./merged-keys.js";
import { type CatalogContext, RuleRunner } from "./rule-runner.js";
import { listUnreadParts } from "./unread-parts.js";

/** All that one locale of one catalog contributes to a report. It is what the engine caches and reuses. */
export interface LocaleResult {
  readonly findings: readonly Finding[];
  /** Absent for the source, and for a locale that is left out. */
  readonly coverage?: LocaleCoverage;
  readonly leftOut?: LeftOut;
  readonly unreadParts?: readonly string[];
  /** Only where the runtime merges catalogs. */
  readonly unpaired?: UnpairedKeys;
  /** What was counted of the other catalogs. */
  readonly merged?: MergedKeys;
}

/** Checks one catalog, a locale at a time. */
export class CatalogChecker implements CatalogContext {
  readonly sources: SourceMessages;
  readonly soundShapes = new SoundShapes();
  readonly trigger: RegExp;
  readonly #sieve: Sieve | undefined;

  constructor(
    readonly catalog: Catalog,
    readonly policy: Policy,
    readonly plurals: Plurals,
    readonly rules: readonly Rule[] = CHECKS,
  ) {
    this.sources = new SourceMessages(catalog, plurals.in(catalog.sourceLocale));
    this.trigger = joinTriggers(rules);
    // The sieve would count the keys that the config ignores.
    if (!policy.isSelective && !rules.some(wantsEveryTranslation))
      this.#sieve = new Sieve(this.sources, this.soundShapes, this.trigger);
  }

  checkSource(): LocaleResult {
    const { catalog } = this;
    const plurals = this.plurals.in(catalog.sourceLocale);
    // An English PO file may reword its msgids; those texts are translations like any other.
    const reworded = rewordingFiles(catalog.ownFiles);
    const bundle = buildBundle(catalog.sourceLocale, reworded, catalog.runtime, catalog.source);
    const runner = new RuleRunner(this, plurals, [bundle, catalog.source]);
    for (const file of catalog.ownFiles) runner.file(catalog.runtime.inspect?.(file) ?? file, true);
    for (const unit of unitsIn(catalog.source)) runner.sourceMessage(unit);
    for (const pair of reworded.length > 0 ? pairKeys(catalog, [bundle], plurals) : []) {
      if (pair.kind === "translation" && !pair.blank && pair.translation.entry.text !== pair.source.entry.text)
        runner.translatedMessage(pair.translation, pair.source);
    }
    return { findings: runner.findings };
  }

  /** `parents` are the locales that this one falls back to, nearest first. */
  checkLocale(
    locale: string,
    files: readonly ReadFile[],
    parents: readonly Bundle[],
    merged?: MergedKeys,
  ): LocaleResult {
    const { catalog } = this;
    const leftOut = whyLeftOut(catalog, locale, files);
    if (leftOut) return { findings: [], leftOut };
    const plurals = this.plurals.in(locale);
    const bundle = buildBundle(locale, files, catalog.runtime, catalog.source);
    const runner = new RuleRunner(this, plurals, [bundle, ...parents, catalog.source]);
    const counter = new CoverageCounter();
    const paths = new Map<CatalogFile, string>();
    const pathFor = (file: CatalogFile): string => obtain(paths, file, () => counterpartPath(catalog, locale, file));
    for (const file of filesIn(bundle)) runner.file(file, false);
    const { rest = bundle, passed } = this.#sieve?.sift(bundle, plurals) ?? {};
    if (passed) counter.addPassed(catalog.source, passed);
    const pairs = pairKeys(catalog, [rest, ...parents], plurals, passed);
    for (const found of merged ? pairs.flatMap((pair) => withMergedKeys(pair, merged)) : pairs) {
      const pair = this.policy.isSelective ? this.#withoutIgnored(found, pathFor) : found;
      if (!pair) continue;
      counter.add(pair);
      if (pair.kind === "absent-keys") this.#checkAbsent(pair, runner, pathFor(pair.file));
      else checkKey(pair, runner, merged?.sources.get(mergedId(pair.translation, catalog)));
    }
    const unpaired = catalog.runtime.mergesCatalogs ? listUnpaired(pairs) : undefined;
    return {
      findings: runner.findings,
      coverage: counter.coverage(locale),
      unreadParts: listUnreadParts(files),
      unpaired,
      merged,
    };
  }

  /** One finding stands for a whole run, so keys that the config may judge differently must be in different runs. */
  #checkAbsent(absent: AbsentKeys, runner: RuleRunner, path: string): void {
    const { policy } = this;
    const runs = policy.isSelective
      ? splitWhereChanging(absent.sources, ({ key }) => policy.overridesOfKey(key, absent.file.namespace))
      : undefined;
    if (!runs) runner.absentKeys(absent, path);
    else for (const sources of runs) runner.absentKeys({ ...absent, sources }, path);
  }

  /** What is left of a pair once the config's `ignore` has had its say. */
  #withoutIgnored(pair: KeyPair, pathFor: (file: CatalogFile) => string): KeyPair | undefined {
    const { catalog, policy } = this;
    if (pair.kind !== "absent-keys") {
      const { key, file } = pair.kind === "translation" ? pair.source : pair.translation;
      return policy.ignores({ path: pair.translation.file.ref.path, key, namespace: file.namespace })
        ? undefined
        : pair;
    }
    const { file, target } = pair;
    // An ignored file is not read, so it may well hold what the locale inherits from it.
    const isIgnored = (locale: string): boolean =>
      policy.ignores({ locale, path: counterpartPath(catalog, locale, file) });
    if (parentLocales(target.locale).some(isIgnored)) return undefined;
    const sources = pair.sources.filter(
      ({ key }) => !policy.ignores({ path: pathFor(file), key, namespace: file.namespace }),
    );
    return sources.length > 0 ? { ...pair, sources } : undefined;
  }
}

/** `elsewhere` is the source that an extra key has in another catalog. */
function checkKey(pair: PresentKey, runner: RuleRunner, elsewhere: Unit | undefined): void {
  runner.key(pair);
  if (isAllBlank(pair.translation)) return;
  if (pair.kind === "translation") runner.translatedMessage(pair.translation, pair.source);
  else if (elsewhere) runner.translatedMessage(pair.translation, elsewhere);
  else runner.translatedMessage(pair.translation, undefined, !(pair.kind === "extra-key" && pair.mayBeInSource));
}
