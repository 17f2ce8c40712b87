/** A text that is split into plural forms hands its faults on to each of them, and users see nothing worse. */

import { unitAt } from "../model/address.js";
import { generalEntry, type Unit } from "../model/catalog.js";
import type { Finding } from "../model/finding.js";
import type { Position } from "../text/position.js";
import type { CatalogChange } from "./catalog-change.js";

function isAt(one: Position, other: Position): boolean {
  return one.line === other.line && one.column === other.column;
}

function unitsAround(old: Finding, now: Finding, { base, head, translations }: CatalogChange): (Unit | undefined)[] {
  const bundles =
    now.locale === head.sourceLocale
      ? { before: base?.source, after: head.source }
      : translations.get(now.locale ?? "");
  return [unitAt(bundles?.before, head, old), unitAt(bundles?.after, head, now)];
}

/** Whether `now` is in a form that the change added, and `old` was in the text that served its numbers until then. */
export function isInFormSplitFrom(old: Finding, now: Finding, change: CatalogChange): boolean {
  const [before, after] = unitsAround(old, now, change);
  const form = after?.plural?.forms.find(({ entry }) => isAt(entry, now));
  if (!before || !form) return false;
  if (!before.plural) return true;
  return isAt(generalEntry(before), old) && before.plural.forms.every(({ label }) => label !== form.label);
}
