import { FORMATS } from "../formats/index.js";
import { type Detection, detectSyntax } from "../syntax/detect.js";
import { loadSyntax, type SyntaxId } from "../syntax/index.js";
import { bundleOf } from "./bundle.js";
import type { Catalog, CatalogFile, FileSet, ReadFile } from "./catalog.js";
import { asSource, hasSymbolicIds, isBilingual } from "./originals.js";

/** A catalog whose syntax is not settled yet, since the two sides of a review settle it together. */
export interface Draft {
  readonly set: FileSet;
  readonly sourceLocale: string;
  readonly sourceKind: Catalog["sourceKind"];
  /** The files that give the source text, as a source reads them. */
  readonly sourceFiles: readonly ReadFile[];
  /** The source locale's own files and the templates, as they are written. */
  readonly ownFiles: readonly ReadFile[];
  /** The dependencies of the manifests above it, nearest first. */
  readonly packages: readonly ReadonlySet<string>[];
}

/**
 * For each namespace: a source-locale file with symbolic ids, else the template, else the source-locale file, else
 * what the `others` have as their originals between them.
 */
export function sourceFilesOf(own: readonly ReadFile[], others: readonly ReadFile[]): ReadFile[] {
  const best = new Map<string, ReadFile>();
  for (const file of own) {
    const isSymbolic = isBilingual(file) && hasSymbolicIds(file);
    if (!best.has(file.namespace) || isSymbolic) best.set(file.namespace, file);
  }
  const taken = new Map<string, Set<string>>();
  const takenIn = ({ namespace }: ReadFile): Set<string> =>
    taken.get(namespace) ?? (taken.set(namespace, new Set()).get(namespace) as Set<string>);
  return [
    ...[...best.values()].map((file) => (isBilingual(file) ? asSource(file, new Set(), hasSymbolicIds(file)) : file)),
    ...others.filter((file) => !best.has(file.namespace)).map((file) => asSource(file, takenIn(file), false)),
  ];
}

export function detectionOf({ set, sourceFiles, packages }: Draft): Detection {
  const configured = set.configured?.syntax;
  if (configured) return { id: configured, evidence: 0, isHinted: true };
  const entries = sourceFiles.flatMap(({ document }) => document.entries);
  return detectSyntax({
    texts: entries.map(({ text }) => text),
    dialect: sourceFiles.find(({ document }) => document.dialect)?.document.dialect,
    pattern: set.pattern,
    packages,
    hasPluralSuffixes: entries.some(({ key }) => key.endsWith("_other") || key.endsWith("_plural")),
    candidates: FORMATS[set.format].syntaxes,
  });
}

export async function catalogOf(draft: Draft, syntaxId: SyntaxId): Promise<Catalog> {
  const { set, sourceLocale, sourceKind, sourceFiles } = draft;
  const syntax = await loadSyntax(syntaxId);
  const targets = new Map<string, CatalogFile[]>();
  for (const file of set.files) {
    const { locale } = file;
    if (locale !== undefined && locale !== sourceLocale) targets.get(locale)?.push(file) ?? targets.set(locale, [file]);
  }
  const source = bundleOf(sourceLocale, sourceFiles, syntax);
  const sorted = new Map([...targets].sort(([one], [other]) => (one < other ? -1 : 1)));
  return { ...set, syntaxId, syntax, sourceLocale, sourceKind, source, targets: sorted, ownFiles: draft.ownFiles };
}
