/** Where a key is its own text, rewording it renames it, and each translation has to be carried to the new key. */

import { addressOf, unitAt } from "../model/address.js";
import { entriesOf, type Unit } from "../model/catalog.js";
import { obtain } from "../model/collections.js";
import type { Finding } from "../model/finding.js";
import type { Rewording } from "../pairing/rewording.js";
import type { CatalogChange, TranslationChange } from "./catalog-change.js";

function textOf(unit: Unit): string {
  return entriesOf(unit)
    .map(({ text }) => text)
    .join("\0");
}

/** One locale's former translations of the keys that the change removed, by their text. */
function indexLeftBehind({ head, removed, moved }: CatalogChange, { before }: TranslationChange): Map<string, Unit> {
  const byText = new Map<string, Unit>();
  for (const source of removed) {
    const translation = moved.has(source) ? undefined : unitAt(before, head, addressOf(source));
    if (translation) byText.set(textOf(translation), translation);
  }
  return byText;
}

/** The translations that a change moved, unedited, from a key that it removed to one that it added. */
export class CarriedTranslations {
  readonly #leftBehind = new Map<TranslationChange, Map<string, Unit>>();
  readonly #found = new Map<CatalogChange, Map<Unit, Rewording>>();

  /** Whether the finding is in one. */
  holds(finding: Finding, change: CatalogChange): boolean {
    const { locale = "" } = finding;
    const { head, added, translations } = change;
    const [source, bundles] = [unitAt(head.source, head, finding), translations.get(locale)];
    const after = unitAt(bundles?.after, head, finding);
    if (!source || !bundles || !after || !added.has(source)) return false;
    const before = obtain(this.#leftBehind, bundles, () => indexLeftBehind(change, bundles)).get(textOf(after));
    if (before) obtain(this.#found, change, () => new Map()).set(after, { locale, source, before, after });
    return before !== undefined;
  }

  /** Those that `holds` has come upon. One that has no finding was most likely carried because it is still right. */
  foundIn(change: CatalogChange): Iterable<Rewording> {
    return this.#found.get(change)?.values() ?? [];
  }
}
