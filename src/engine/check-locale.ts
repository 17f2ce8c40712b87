import { bundleOf } from "../catalog/bundle.js";
import {
  type Bundle,
  type Catalog,
  type CatalogFile,
  counterpartPath,
  entriesOf,
  type ReadFile,
  type Unit,
} from "../catalog/catalog.js";
import { type LeftOut, whyLeftOut } from "../catalog/left-out.js";
import { hasSymbolicIds, isBilingual } from "../catalog/originals.js";
import { obtain } from "../collections.js";
import type { Policy } from "../config/policy.js";
import { type KeyPair, pairKeys } from "../pairing/keys.js";
import { type MessagePair, sourceMessage, translatedMessage } from "../pairing/messages.js";
import { isBlank } from "../pairing/parsed-unit.js";
import { FILE_RULES, KEY_RULES, MESSAGE_RULES } from "../rules/index.js";
import type { Rule } from "../rules/rule.js";
import { CoverageCounter } from "./coverage.js";
import { type About, scopeOf, toFinding } from "./findings.js";
import type { Finding, LocaleCoverage } from "./report.js";

/** All that one locale of one catalog contributes to a report. It is what the engine caches and reuses. */
export interface LocaleResult {
  readonly findings: readonly Finding[];
  /** Absent for the source, and for a locale that is left out. */
  readonly coverage?: LocaleCoverage;

  readonly leftOut?: LeftOut;
}

/** Runs rules on one locale and collects what they find. */
class Checker {
  readonly findings: Finding[] = [];

  constructor(
    readonly catalog: Catalog,
    readonly locale: string,
    readonly policy: Policy,
  ) {}

  run<Subject>(rules: readonly Rule<Subject>[], subject: Subject, about: About, atMost?: "warning"): void {
    for (const rule of rules) {
      for (const problem of rule.check(subject)) {
        const finding = toFinding(
          rule,
          atMost && !problem.atMost ? { ...problem, atMost } : problem,
          about,
          this.policy,
        );
        if (finding) this.findings.push(finding);
      }
    }
  }

  about(source: Unit | undefined, translation: Unit | undefined, otherPath?: string): About {
    const { key, context, file } = (translation ?? source) as Unit;
    const [sourceText, translationText] = [source, translation].map(
      (unit) => (unit?.plural?.forms.at(-1) ?? unit)?.entry.text,
    );
    const { catalog, locale } = this;
    return {
      catalog: catalog.pattern,
      locale,
      namespace: file.namespace,
      key,
      context,
      sourceText,
      translationText,
      otherPath,
    };
  }

  files(files: readonly ReadFile[], isSource: boolean): void {
    const { catalog, locale } = this;
    for (const file of files) {
      this.run(
        FILE_RULES,
        { catalog, file, isSource },
        { catalog: catalog.pattern, locale, namespace: file.namespace },
      );
    }
  }

  /** Nothing looks up a key that the source lacks, so that a fault in an `isUnused` message is no error. */
  message(pair: MessagePair | undefined, isUnused = false): void {
    if (!pair) return;
    const { message, source, isSource } = pair;
    const about = isSource ? this.about(message.unit, undefined) : this.about(source?.unit, message.unit);
    this.run(MESSAGE_RULES, pair, about, isUnused ? "warning" : undefined);
  }
}

export function checkSource(catalog: Catalog, policy: Policy): LocaleResult {
  const checker = new Checker(catalog, catalog.sourceLocale, policy);
  checker.files(catalog.ownFiles, true);
  for (const { units } of catalog.source.namespaces.values()) {
    for (const unit of units.values()) checker.message(sourceMessage(unit, catalog));
  }
  // An English PO file may reword its msgids; those texts are translations like any other.
  const reworded = catalog.ownFiles.filter((file) => isBilingual(file) && !hasSymbolicIds(file));
  const bundle = bundleOf(catalog.sourceLocale, reworded, catalog.syntax, catalog.source);
  for (const { status, source, translation } of reworded.length > 0 ? pairKeys(catalog, bundle, []) : []) {
    if (status === "translated" && translation.entry.text !== source.entry.text) {
      checker.message(translatedMessage(translation, source, catalog, [bundle, catalog.source]));
    }
  }
  return { findings: checker.findings };
}

/** `parents` are the locales that this one falls back to, nearest first. */
export function checkLocale(
  catalog: Catalog,
  bundle: Bundle,
  parents: readonly Bundle[],
  policy: Policy,
): LocaleResult {
  const { locale } = bundle;
  const files = [...bundle.namespaces.values()].flatMap((namespace) => namespace.files);
  const leftOut = whyLeftOut(catalog, locale, files);
  if (leftOut) return { findings: [], leftOut };
  const checker = new Checker(catalog, locale, policy);
  const counter = new CoverageCounter();
  const bundles = [bundle, ...parents, catalog.source] as const;
  const paths = new Map<CatalogFile, string>();
  function pathOf({ source, translation }: KeyPair): string {
    if (translation) return translation.file.ref.path;
    const { file } = source as Unit;
    return obtain(paths, file, () => counterpartPath(catalog, locale, file));
  }

  checker.files(files, false);
  for (const pair of pairKeys(catalog, bundle, parents)) {
    const { status, source, translation } = pair;
    const { key, file } = (source ?? translation) as Unit;
    if (policy.ignores(scopeOf({ key, namespace: file.namespace }, pathOf(pair)))) continue;
    counter.add(status, file.namespace);
    if (status !== "translated" && status !== "inherited") {
      checker.run(KEY_RULES, pair, checker.about(source, translation, translation ? undefined : pathOf(pair)));
    }
    if (translation && (status !== "blank" || !entriesOf(translation).every(isBlank))) {
      checker.message(
        translatedMessage(translation, source, catalog, bundles),
        source === undefined && status !== "stray",
      );
    }
  }
  return { findings: checker.findings, coverage: counter.coverage(locale) };
}
