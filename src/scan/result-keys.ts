/** Names for cached results, made of all that a result depends on. */

import { createHash } from "node:crypto";
import { MANY_LOCALES } from "../catalog/left-out.js";
import type { Policy } from "../config/policy.js";
import { type Catalog, type CatalogFile, filesIn } from "../model/catalog.js";
import type { MergedKeys } from "./merged-keys.js";

function digest(parts: readonly unknown[], files: readonly CatalogFile[]): string {
  const described = files.map(({ ref, locale, namespace }) => [ref.path, ref.id, locale, namespace]);
  return createHash("sha256")
    .update(JSON.stringify([parts, described]))
    .digest("base64");
}

export function sourceResultKey(catalog: Catalog, policy: Policy): string {
  const { pattern, runtimeId, evidence, styles, sourceLocale, sourceKind, isDoubtful, source, ownFiles, targets } =
    catalog;
  const files = [...ownFiles, ...filesIn(source)];
  // The rules ask whether there are several locales, or many; the exact number would spoil more results than it must.
  const crowd = [targets.size > 1, targets.size > MANY_LOCALES];
  const reading = [runtimeId, catalog.runtimeOptions, catalog.prescribedRuntime, evidence.kind, styles];
  return `result ${digest([policy.id, pattern, reading, sourceLocale, sourceKind, isDoubtful, crowd], files)}`;
}

/** `files` are the locale's own and those of its parents. */
export function localeResultKey(sourceKey: string, locale: string, files: readonly CatalogFile[]): string {
  return `${sourceKey} ${digest([locale], files)}`;
}

/** For a locale that is checked again with what other catalogs have of its keys. */
export function mergedResultKey(localeKey: string, { translated, sources }: MergedKeys): string {
  const files = new Set([...sources.values()].map(({ file }) => file));
  return `${localeKey} ${digest([[...translated], [...sources].map(([id, { file }]) => [id, file.ref.path])], [...files])}`;
}
