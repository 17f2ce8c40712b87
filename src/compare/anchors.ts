import { type Bundle, type Catalog, locate, namespaceOf, type Unit } from "../model/catalog.js";
import type { Finding } from "../model/report.js";
import { missingTranslations } from "../rules/missing-translations.js";
import { FILE_START, type Location } from "../text/position.js";
import type { CatalogChange } from "./catalog-change.js";
import { isTranslationUntouched } from "./rewordings.js";
import { addressOf, ownerOf, unitAt } from "./source-edits.js";

/** The text after each unit of a bundle that `survivors` also has, which is where a deleted one stood. */
const followers = new WeakMap<Bundle, Map<Unit, Unit | undefined>>();

/** Where `gone`, a unit of `bundle`, would stand in `survivors`: on the next unit that is in both, or else the last. */
function placeOf(gone: Unit, bundle: Bundle, survivors: Bundle, catalog: Catalog): Location | undefined {
  let known = followers.get(bundle);
  if (!known) {
    known = new Map();
    for (const { units } of bundle.namespaces.values()) {
      const twins = [...units.values()].map((unit) => [unit, unitAt(survivors, catalog, addressOf(unit))] as const);
      let next = twins.findLast(([, twin]) => twin)?.[1];
      for (const [unit, twin] of twins.reverse()) {
        next = twin ?? next;
        known.set(unit, next);
      }
    }
    followers.set(bundle, known);
  }
  const next = known.get(gone);
  return next && locate(next, next.entry);
}

/** A translation that the change deleted, or that a locale which the change adds never had. */
function inTranslation(finding: Finding, source: Unit, { head, translations }: CatalogChange): Location | undefined {
  const { before, after } = translations.get(finding.locale ?? "") ?? {};
  if (!after) return undefined;
  const deleted = unitAt(before, head, finding);
  if (before && !deleted) return undefined;
  const place = deleted && before && placeOf(deleted, before, after, head);
  const file = after.namespaces.get(namespaceOf(source.file, head.syntax))?.files[0];
  return place ?? { filePath: (file ?? source.file).ref.path, ...FILE_START };
}

/** The line that the author changed to cause a finding, which need not be the line that is wrong. */
export function anchorOf(finding: Finding, change: CatalogChange | undefined): Location {
  if (!change || finding.locale === undefined || finding.locale === change.head.sourceLocale) return finding;
  const { base, head } = change;
  const source = unitAt(head.source, head, finding);
  if (source && finding.rule === missingTranslations.id) {
    const isNewKey = base !== undefined && change.added.has(source);
    return (!isNewKey && base && inTranslation(finding, source, change)) || finding;
  }
  if (!base || !isTranslationUntouched(finding, change)) return finding;
  if (source) {
    const old = change.reworded.get(source);
    if (!old && !change.added.has(source)) return finding;
    const oldTexts = new Set(old?.plural?.forms.map(({ entry }) => entry.text));
    return locate(source, source.plural?.forms.find(({ entry }) => !oldTexts.has(entry.text))?.entry ?? source.entry);
  }
  const removed = ownerOf(base, finding);
  return (removed && placeOf(removed, base.source, head.source, head)) ?? finding;
}
