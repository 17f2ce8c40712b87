/** Which entries give users no text. */

import type { Unit } from "./catalog.js";
import type { Entry } from "./document.js";

/** False for nearly every letter, which spares most texts the cost of `trim`. */
function mayBeSpace(code: number): boolean {
  return code <= 0x20 || code === 0xa0 || (code >= 0x1680 && code <= 0x3000) || code === 0xfeff;
}

export function isBlank({ text, state }: Entry): boolean {
  return text === "" || state === "fuzzy" || (mayBeSpace(text.charCodeAt(0)) && text.trim() === "");
}

export function isAllBlank({ entry, plural }: Unit): boolean {
  return plural ? plural.forms.every((form) => isBlank(form.entry)) : isBlank(entry);
}
