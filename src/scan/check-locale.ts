import { bundleOf } from "../catalog/bundle.js";
import { type LeftOut, whyLeftOut } from "../catalog/left-out.js";
import { rewordingFiles } from "../catalog/originals.js";
import type { Policy } from "../config/policy.js";
import {
  type Bundle,
  type Catalog,
  type CatalogFile,
  counterpartPath,
  type ReadFile,
  unitsIn,
} from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import { parentsOf } from "../model/locale.js";
import type { Finding, LocaleCoverage } from "../model/report.js";
import { type Absence, type KeyPair, pairKeys } from "../pairing/keys.js";
import { isAllBlank } from "../pairing/parsed-unit.js";
import { sieve } from "../pairing/sieve.js";
import { Checker } from "./checker.js";
import { CoverageCounter } from "./coverage.js";
import { unreadPartsOf } from "./unread-parts.js";

/** All that one locale of one catalog contributes to a report. It is what the engine caches and reuses. */
export interface LocaleResult {
  readonly findings: readonly Finding[];
  /** Absent for the source, and for a locale that is left out. */
  readonly coverage?: LocaleCoverage;
  readonly leftOut?: LeftOut;
  readonly unreadParts?: readonly string[];
}

export function checkSource(catalog: Catalog, policy: Policy): LocaleResult {
  // An English PO file may reword its msgids; those texts are translations like any other.
  const reworded = rewordingFiles(catalog.ownFiles);
  const bundle = bundleOf(catalog.sourceLocale, reworded, catalog.syntax, catalog.source);
  const checker = new Checker(catalog, [bundle, catalog.source], policy);
  for (const file of catalog.ownFiles) checker.file(file, true);
  for (const namespace of catalog.source.namespaces.values()) {
    for (const unit of unitsIn(namespace)) checker.sourceMessage(unit);
  }
  for (const pair of reworded.length > 0 ? pairKeys(catalog, bundle, []).flat() : []) {
    if (pair.status === "translated" && pair.translation.entry.text !== pair.source.entry.text)
      checker.translatedMessage(pair.translation, pair.source);
  }
  return { findings: checker.findings };
}

/** `parents` are the locales that this one falls back to, nearest first. */
export function checkLocale(
  catalog: Catalog,
  locale: string,
  files: readonly ReadFile[],
  parents: readonly Bundle[],
  policy: Policy,
): LocaleResult {
  const leftOut = whyLeftOut(catalog, locale, files);
  if (leftOut) return { findings: [], leftOut };
  const { files: rest, sound } = sieve(catalog, files);
  const bundle = bundleOf(locale, rest, catalog.syntax, catalog.source);
  const checker = new Checker(catalog, [bundle, ...parents, catalog.source], policy);
  const counter = new CoverageCounter();
  const places = new Map<CatalogFile, { readonly path: string; readonly hasIgnoredParent: boolean }>();

  function placeOf(file: CatalogFile): { readonly path: string; readonly hasIgnoredParent: boolean } {
    return obtain(places, file, () => ({
      path: counterpartPath(catalog, locale, file),
      hasIgnoredParent: parentsOf(locale).some((parent) =>
        policy.ignores({ locale: parent, path: counterpartPath(catalog, parent, file) }),
      ),
    }));
  }

  function checkPair(pair: KeyPair): void {
    const { status, source, translation } = pair;
    const { key, file } = source ?? translation;
    const { namespace } = file;
    if (policy.isSelective && policy.ignores({ path: translation.file.ref.path, key, namespace })) return;
    counter.add(status, namespace);
    checker.key(pair);
    if (!isAllBlank(translation)) checker.translatedMessage(translation, source, !source && status !== "stray");
  }

  function checkAbsence(absence: Absence): void {
    const { namespace } = absence.file;
    const { path, hasIgnoredParent } = placeOf(absence.file);
    // An ignored file is not read, so it may well hold what the locale inherits from it.
    if (hasIgnoredParent) return;
    const sources = policy.isSelective
      ? absence.sources.filter(({ key }) => !policy.ignores({ path, key, namespace }))
      : absence.sources;
    if (sources.length === 0) return;
    counter.add(absence.status, namespace, sources.length);
    checker.absence(sources === absence.sources ? absence : { ...absence, sources }, path);
  }

  for (const file of files) checker.file(file, false);
  for (const [name, namespace] of catalog.source.namespaces) {
    const marks = sound.get(name);
    if (marks) counter.addSound(unitsIn(namespace), marks, policy);
  }
  for (const pairs of pairKeys(catalog, bundle, parents, sound)) {
    for (const pair of pairs) {
      if (pair.translation) checkPair(pair);
      else checkAbsence(pair);
    }
  }
  return { findings: checker.findings, coverage: counter.coverage(locale), unreadParts: unreadPartsOf(files) };
}
