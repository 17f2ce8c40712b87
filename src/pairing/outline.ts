import type { Unit } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { LIMITS } from "../model/limits.js";

/** Every character with which some runtime's syntax starts. A colon before a space is the sentence's own. */
const SIGN = /[{}<>[\]%$@|#'"\\&_~^*\n]|:\S/;
/** `{{name}}`, `{name}`, `%{name}`, `<b>` and `</b>`, with no word that could be part of their syntax. */
const MARKER = /\{\{ ?\w+ ?\}\}|\{\w+\}|%\{\w+\}(?!\w)|<\/?\w+>/;
const MARKER_OR_SIGN = new RegExp(`${MARKER.source}|${SIGN.source}`, "g");
const SHORTEST_MARKER = 3;

function isBareText({ form, state, original, flags, placeholders, fault, variations }: Entry): boolean {
  return (form ?? state ?? original ?? flags ?? placeholders ?? fault ?? variations) === undefined;
}

/**
 * The markers of a translation that is nothing but words and simple markers, which one search finds. Under any runtime,
 * two translations of one source with the same outline have the same shape. `undefined` where only a parser can tell.
 */
export function readOutline({ entry, plural }: Unit): string | undefined {
  if (plural || !isBareText(entry) || entry.text.length > LIMITS.messageLength) return undefined;
  const found = entry.text.match(MARKER_OR_SIGN);
  if (!found) return "";
  return found.every(isMarker) ? found.join("") : undefined;
}

function isMarker(found: string): boolean {
  return found.length >= SHORTEST_MARKER;
}
