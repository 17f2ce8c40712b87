import { type Catalog, type CatalogFile, entriesIn, type FileSet, type ReadFile } from "../model/catalog.js";
import { append, groupBy } from "../model/collections.js";
import type { CatalogReading } from "../model/evidence.js";
import type { RuntimeSetup } from "../model/project.js";
import { withLearnedStyles } from "../runtimes/common/styles.js";
import { runtimeFor } from "../runtimes/index.js";
import { buildBundle } from "./bundle.js";
import type { ProjectEvidence } from "./project-evidence.js";

/** A catalog whose source is read but whose runtime is not chosen yet, since a review's two sides choose it together. */
export interface FoundCatalog {
  readonly set: FileSet;
  readonly sourceLocale: string;
  readonly sourceKind: Catalog["sourceKind"];
  /** The files that give the source text, as a source reads them. */
  readonly sourceFiles: readonly ReadFile[];
  /** The source locale's own files and the templates, as they are written. */
  readonly ownFiles: readonly ReadFile[];
  /** The files of a few translations, which show what the project takes for a placeholder. */
  readonly samples: readonly ReadFile[];
  readonly projectEvidence: ProjectEvidence;
}

/** Each side of a review has its own, since a change to a dependency or a setting does change what users get. */
export function setupFor({ set, sourceFiles, projectEvidence }: FoundCatalog, runtimeId: string): RuntimeSetup {
  return {
    format: set.format,
    options: { ...projectEvidence.get(runtimeId)?.options, ...set.runtimeOptions },
    sourceKeys: () =>
      new Map(
        [...groupBy(sourceFiles, ({ namespace }) => namespace)].map(([name, files]) => [
          name,
          new Set(entriesIn(files).map(({ key }) => key)),
        ]),
      ),
  };
}

export async function openCatalog(found: FoundCatalog, reading: CatalogReading): Promise<Catalog> {
  const { set, sourceLocale, sourceKind, sourceFiles, ownFiles } = found;
  const setup = setupFor(found, reading.runtimeId);
  const runtime = withLearnedStyles(await runtimeFor(reading.runtimeId, reading.evidence, setup), reading.styles);
  const byLocale = new Map<string, CatalogFile[]>();
  for (const file of set.files) {
    const { locale } = file;
    if (locale !== undefined && locale !== sourceLocale) append(byLocale, locale, file);
  }
  const source = buildBundle(sourceLocale, sourceFiles, runtime);
  const targets = new Map([...byLocale].sort(([one], [other]) => (one < other ? -1 : 1)));
  return {
    ...set,
    ...reading,
    runtime,
    runtimeOptions: setup.options,
    sourceLocale,
    sourceKind,
    source,
    targets,
    ownFiles,
  };
}
