/** How the commands that write files tell what they did. */

import { Painter } from "../report/terminal/paint.js";
import { fitted } from "../report/terminal/wrap.js";
import { print, terminalWidth, wantsColour } from "./output.js";

export const NO_CATALOG_FOUND = "No catalog was found. Name your locale files under `catalogs` in `.i18n-doctor.yml`.";

/** Prints each sentence on a line of its own. */
export function say(...sentences: string[]): Promise<void> {
  const paint = new Painter(wantsColour());
  const lines = sentences.map((sentence) => paint.sentence(sentence));
  return print(fitted(lines, terminalWidth()));
}

/** Joins groups of lines with an empty line between them, and leaves out the groups that have none. */
export function paragraphs(groups: readonly (readonly string[])[]): string {
  return `${groups.flatMap((lines) => (lines.length > 0 ? lines.join("\n") : [])).join("\n\n")}\n`;
}
