/** What tells messages from the code and settings that share their formats and places. */

import { entriesIn, type ReadFile } from "../model/catalog.js";
import { isUnreadable } from "../model/document.js";

/** What the locale modules of date-fns, Day.js, Moment, numeral and date pickers define. Their keys differ by language. */
const CALENDAR_FIELD =
  /^(?:format(?:s|Distance|Long|Relative)|localize|match|(?:weekdays|months|days)(?:Short|Min)?|(?:day|month)Names\w*|relativeTime|longDateFormat|calendar|ordinal|meridiem|weekStart|firstDay\w*|delimiters|abbreviations|(?:lessThan|about|over|almost)?[xX](?:Seconds|Minutes|Hours|Days|Months|Years))$/;
const CALENDAR_FIELDS_SEEN = 3;
/** A space, a capital before a small letter, or a letter that is not ASCII. */
const PROSE = /\S\s\S|^\p{Lu}\p{Ll}+\P{L}*$|(?![\0-\x7f])\p{L}/u;

function isCalendarData({ document: { entries, unread = [] } }: ReadFile): boolean {
  const fields = new Set([...entries, ...unread].map(({ key }) => key.split(".", 1)[0] as string));
  const calendar = [...fields].filter((field) => CALENDAR_FIELD.test(field)).length;
  return calendar >= CALENDAR_FIELDS_SEEN && calendar * 3 >= fields.size;
}

/** For the source files of a format that is mostly used for other things. */
export function holdsMessages(files: readonly ReadFile[]): boolean {
  if (files.some(({ document }) => isUnreadable(document))) return true;
  if (files.some(isCalendarData) && files.filter(isCalendarData).length * 4 >= files.length) return false;
  const entries = entriesIn(files);
  // An index that only gathers other modules says nothing against them.
  const code = files.flatMap(({ document }) => (document.entries.length > 0 && document.unread) || []);
  const prose = entries.filter(({ text }) => PROSE.test(text)).length;
  return prose > 0 && prose * 3 >= entries.length && entries.length * 2 >= code.length;
}
