/** The only way for text to get into Markdown. */

import type { Location } from "../../text/position.js";
import { visible } from "../../text/quote.js";
import type { Links } from "../links.js";
import { mapSentence } from "../sentence.js";

/** A backslash does not stop GitHub from making mentions, references, links and emoji. This invisible character does. */
const WORD_JOINER = "\u2060";
const AUTOLINK_STARTS = /@|#(?=\d)|:(?=\/\/|[\w+-]{1,40}:)|www(?=\.)|gh-(?=\d)/gi;
/** Parsers disagree on what a backslash before these means in a table or next to a code span. */
const NEEDS_ENTITY = /[&<>`\\|]/g;
const NEEDS_BACKSLASH = /[*_[\]~$]/g;
const STARTS_BLOCK = /^(\d+(?=[.)](?: |$))|(?=[-+=#]))/;

const LONGEST_PLACE = 36;
const LONGEST_URL = 2000;

function escapeText(text: string): string {
  return text
    .replace(AUTOLINK_STARTS, `$&${WORD_JOINER}`)
    .replace(NEEDS_ENTITY, (char) => `&#${char.charCodeAt(0)};`)
    .replace(NEEDS_BACKSLASH, "\\$&");
}

/** A sentence for a paragraph or a list item. Its code spans stay; all else is text. */
export function prose(sentence: string): string {
  return mapSentence(sentence.trim(), escapeText, (span) => span).replace(STARTS_BLOCK, "$1\\");
}

/** A sentence for a table cell, where a `|` ends the cell even inside a code span. */
export function cell(sentence: string): string {
  return mapSentence(sentence, escapeText, (span) =>
    span.replaceAll("\\|", `\\${WORD_JOINER}|`).replaceAll("|", "\\|"),
  );
}

/** A link to a line. A long path loses its start, so that it leaves room for the message beside it. */
export function place({ filePath, line }: Location, links: Links): string {
  const label = escapeText(visible(`${shortPath(filePath)}:${line}`));
  const url = links.file(filePath, line).replace(/[\p{Cc} ()<>[\]`\\|"]/gu, percentEncoded);
  return url.length > LONGEST_URL ? label : `[${label}](${url})`;
}

/** A code block that its content cannot close. */
export function fenced(content: string, language: string): string {
  const longestRun = (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}${language}\n${content}\n${fence}`;
}

function shortPath(path: string): string {
  if (path.length <= LONGEST_PLACE) return path;
  const end = path.slice(-LONGEST_PLACE);
  return `…${end.slice(Math.max(0, end.indexOf("/"))).replace(/^[\udc00-\udfff]/, "")}`;
}

function percentEncoded(char: string): string {
  return `%${char.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`;
}
