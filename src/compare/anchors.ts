import { addressOf, unitAt } from "../model/address.js";
import { type Bundle, type Catalog, locate, namespaceOf, type Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { FILE_START, type Location } from "../text/position.js";
import type { CatalogChange, Changes } from "./catalog-change.js";
import { isTranslationUntouched } from "./rewordings.js";
import { owningUnit } from "./source-edits.js";

/** For each unit of `before`, the next that `after` has too, or else the last: the place where it stood. */
function findSuccessors(before: Bundle, after: Bundle, catalog: Catalog): Map<Unit, Unit | undefined> {
  const successors = new Map<Unit, Unit | undefined>();
  for (const { units } of before.namespaces.values()) {
    const twins = [...units.values()].map((unit) => [unit, unitAt(after, catalog, addressOf(unit))] as const);
    let next = twins.findLast(([, twin]) => twin)?.[1];
    for (const [unit, twin] of twins.reverse()) {
      next = twin ?? next;
      successors.set(unit, next);
    }
  }
  return successors;
}

/** Where the change added or reworded a source text; of a plural, the form that is new. */
function editedSourceAt(source: Unit, { added, reworded }: CatalogChange): Location | undefined {
  const old = reworded.get(source);
  if (!old && !added.has(source)) return undefined;
  const oldTexts = new Set(old?.plural?.forms.map(({ entry }) => entry.text));
  return locate(source, source.plural?.forms.find(({ entry }) => !oldTexts.has(entry.text))?.entry ?? source.entry);
}

/** Finds the line that the author changed to cause a finding, which need not be the line that is wrong. */
export class Anchors {
  readonly #successors = new Map<Bundle, Map<Unit, Unit | undefined>>();

  constructor(private readonly changes: Changes) {}

  find(finding: Finding): Location {
    const change = this.changes.get(finding.catalog ?? "");
    if (!change?.base || finding.locale === undefined || finding.locale === change.head.sourceLocale) return finding;
    return this.#findInCatalog(finding, change, change.base) ?? finding;
  }

  #findInCatalog(finding: Finding, change: CatalogChange, base: Catalog): Location | undefined {
    const { head } = change;
    const source = unitAt(head.source, head, finding);
    if (source && finding.rule === missingTranslations.id) {
      return change.added.has(source) ? undefined : this.#findInTranslation(finding, source, change);
    }
    if (!isTranslationUntouched(finding, change)) return undefined;
    if (source) return editedSourceAt(source, change);
    const removed = owningUnit(base, finding);
    return removed && this.#formerPlace(removed, base.source, head.source, head);
  }

  /** A translation that the change deleted, or that a locale which the change adds never had. */
  #findInTranslation(finding: Finding, source: Unit, { head, translations }: CatalogChange): Location | undefined {
    const { before, after } = translations.get(finding.locale ?? "") ?? {};
    if (!after) return undefined;
    const deleted = unitAt(before, head, finding);
    if (before && !deleted) return undefined;
    const place = deleted && before && this.#formerPlace(deleted, before, after, head);
    const file = after.namespaces.get(namespaceOf(source.file, head.runtime))?.files[0];
    return place ?? { filePath: (file ?? source.file).ref.path, ...FILE_START };
  }

  #formerPlace(gone: Unit, before: Bundle, after: Bundle, catalog: Catalog): Location | undefined {
    const next = obtain(this.#successors, before, () => findSuccessors(before, after, catalog)).get(gone);
    return next && locate(next, next.entry);
  }
}
