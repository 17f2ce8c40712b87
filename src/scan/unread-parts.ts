import type { Catalog, ReadFile } from "../model/catalog.js";
import { counted, listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";

const PLACES_SHOWN = 4;

/** The parts of files that cannot be read without running them, each as `path:line`. */
export function listUnreadParts(files: readonly ReadFile[]): string[] {
  return files.flatMap(({ ref, document }) => document.unread?.map(({ line }) => `${ref.path}:${line}`) ?? []);
}

/** `inTranslations` are the parts that each locale's check came across. */
export function noteOnUnreadParts({ pattern, ownFiles }: Catalog, inTranslations: readonly string[]): string[] {
  const parts = [...listUnreadParts(ownFiles), ...inTranslations];
  if (parts.length === 0) return [];
  const places = listed(
    [...new Set(parts)].map((part) => quote(part)),
    PLACES_SHOWN,
  );
  const verb = parts.length === 1 ? "is" : "are";
  return [
    `${counted(parts.length, "part")} of ${quote(pattern)} cannot be read without running code, and ${verb} not checked: ${places}.`,
  ];
}
