import { FORMATS } from "../formats/index.js";
import { type Catalog, type CatalogFile, entriesIn, type FileSet, type ReadFile } from "../model/catalog.js";
import { append } from "../model/collections.js";
import { loadSyntax, type SyntaxId } from "../runtimes/index.js";
import { bundleOf } from "./bundle.js";
import { type Detection, detectSyntax } from "./detect-runtime.js";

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

export function detectionOf({ set, sourceFiles, packages }: Draft): Detection {
  const settled = set.configured?.syntax ?? set.syntax;
  if (settled) return { id: settled, evidence: 0, isHinted: true };
  const entries = entriesIn(sourceFiles);
  return detectSyntax({
    texts: entries.map(({ text }) => text),
    dialect: sourceFiles.find(({ document }) => document.dialect)?.document.dialect,
    pattern: set.pattern,
    packages,
    hasPluralSuffixes: entries.some(({ key }) => key.endsWith("_other") || key.endsWith("_plural")),
    hasPluralMaps: entries.some(({ key, text }) => key.endsWith(".other") && text.includes("count}")),
    candidates: FORMATS[set.format].syntaxes,
  });
}

export async function catalogOf(draft: Draft, syntaxId: SyntaxId): Promise<Catalog> {
  const { set, sourceLocale, sourceKind, sourceFiles } = draft;
  const syntax = await loadSyntax(syntaxId);
  const targets = new Map<string, CatalogFile[]>();
  for (const file of set.files) {
    const { locale } = file;
    if (locale !== undefined && locale !== sourceLocale) append(targets, locale, file);
  }
  const source = bundleOf(sourceLocale, sourceFiles, syntax);
  const sorted = new Map([...targets].sort(([one], [other]) => (one < other ? -1 : 1)));
  return { ...set, syntaxId, syntax, sourceLocale, sourceKind, source, targets: sorted, ownFiles: draft.ownFiles };
}
