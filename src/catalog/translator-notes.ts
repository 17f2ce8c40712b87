/** Browser extensions and Crowdin write each message as `{ message, description, placeholders }`, in files of any name. */

import { entriesIn, type ReadFile, withEntries } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { isMostly } from "./contents.js";

const FIELD = /\.(?:message|description|placeholders\.[^.]+\.(?:content|example))$/;
const NOTE = /\.(?:description|placeholders\.[^.]+\.example)$/;
/** A few dialogs may well have a `message` and a `description` that users read, but not a whole catalog. */
const LEAST_MESSAGES = 10;
const LEAST_SHARE = 0.95;

function isWrittenAsFields(entries: readonly Entry[]): boolean {
  if (!isMostly(entries, ({ key }) => FIELD.test(key), LEAST_SHARE)) return false;
  const count = (field: string): number => entries.filter(({ key }) => key.endsWith(field)).length;
  return count(".message") >= Math.max(LEAST_MESSAGES, count(".description"));
}

/** In a source that is written so throughout, the descriptions and examples are for translators, and need no translation. */
export function withNotesExempt(files: readonly ReadFile[]): readonly ReadFile[] {
  if (!isWrittenAsFields(entriesIn(files))) return files;
  return files.map((file) =>
    withEntries(
      file,
      file.document.entries.map((entry) => (NOTE.test(entry.key) ? { ...entry, state: "exempt" } : entry)),
    ),
  );
}
