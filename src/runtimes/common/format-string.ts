/** Platforms that format a text only where the code passes arguments, so that the source has to tell whether it does. */

import { content, type Message, type Tag, type Variable } from "../../model/message.js";
import { parseGeneric } from "../generic/runtime.js";
import { tagsIn } from "./markup.js";
import { loosePlaceholdersIn } from "./placeholders.js";
import { directivesIn, type PrintfDialect } from "./printf.js";

/** Text that only looks like directives: a percent-encoded address, a `strftime` pattern, "100% sure" or "5%off". */
const LOOKALIKE = /%%|\w{1,20}:\/\/[^\s"'<>]{0,500}|% |(?<=\d)%(?=\p{L}{2})/gu;
const PERCENT_ENCODED = /%[\dA-F]{2}(?![$.\d]|l{0,2}[dfs]\b)|%20/g;
const STRFTIME = /%[YmHM]\b/;
const UNMISTAKABLE = /\$|@|[dfisSu]$/;

function withoutLookalikes(text: string): string {
  return text.replace(LOOKALIKE, (found) => (found.includes("://") ? found.replace(PERCENT_ENCODED, "_") : " "));
}

/** The directives that nothing else could be taken for. A source text with one is a format string. */
export function plainDirectivesIn(text: string, dialect: PrintfDialect): Variable[] {
  if (!text.includes("%") || STRFTIME.test(text)) return [];
  return directivesIn(withoutLookalikes(text), dialect).variables.filter(({ raw }) => UNMISTAKABLE.test(raw));
}

/** The directives that the writer of a source text meant. */
export function intendedDirectivesIn(text: string, dialect: PrintfDialect, first?: number): readonly Variable[] {
  return directivesIn(withoutLookalikes(text), dialect, first).variables;
}

export function loosened(variables: readonly Variable[]): Variable[] {
  return variables.map(({ name, raw }) => ({ name, raw, isLoose: true }));
}

/** No component stands behind a tag here, so that one which HTML lacks is at worst ignored. */
export function htmlTagsIn(text: string): Tag[] {
  return tagsIn(text).map((tag) => ({
    ...tag,
    kind: tag.kind === "component" ? "unknown" : tag.kind,
    isGuessed: true,
  }));
}

/** Adds what the platform leaves to the project's own code: HTML, and placeholders such as `{name}`. */
export function withProjectSyntax(text: string, sourceText: string, directives: readonly Variable[]): Message {
  if (!/[{<]/.test(text + sourceText)) return content({ variables: directives });
  const icu = /\{\s{0,9}\w{1,60}\s{0,9},\s{0,9}(?:plural|select)\s{0,9},/.test(sourceText);
  if (icu && directives.length === 0) return parseGeneric(text, sourceText);
  const others = icu ? [] : loosePlaceholdersIn(text).filter(({ raw }) => raw.endsWith("}"));
  return content({ variables: [...directives, ...others], tags: htmlTagsIn(text) });
}
