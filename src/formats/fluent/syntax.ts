import { FluentParser, type Message, type Entry as Statement, type SyntaxNode, type Term } from "@fluent/syntax";
import { LIMITS } from "../../model/limits.js";
import { ParseFault, tooDeep } from "../../model/tree.js";
import type { Span } from "../../text/edit.js";

const LONG_BLANK = new RegExp(String.raw`(?<![ \r\n])[ \r\n]{${LIMITS.fluentBlankRun + 1}}`);

/** Messages, terms, comments, and junk for whatever is none of those. It throws a `ParseFault`. */
export function parseStatements(text: string): Statement[] {
  const blank = text.search(LONG_BLANK);
  if (blank !== -1) {
    const cause = `The file has more than the limit of ${LIMITS.fluentBlankRun} spaces and line breaks in a row`;
    throw new ParseFault(blank, cause, "Remove them.");
  }
  try {
    return new FluentParser({ withSpans: true }).parse(text).body;
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(0) : error;
  }
}

export function spanOf({ span }: SyntaxNode): Span {
  return { start: span?.start ?? 0, end: span?.end ?? 0 };
}

/** The keys of a message's value and attributes. A term's attributes are its own locale's grammar, and have none. */
export function keyedPatterns(statement: Message | Term): { key: string; pattern: SyntaxNode }[] {
  const { name } = statement.id;
  if (statement.type === "Term") return [{ key: `-${name}`, pattern: statement.value }];
  const attributes = statement.attributes.map(({ id, value }) => ({ key: `${name}.${id.name}`, pattern: value }));
  return statement.value ? [{ key: name, pattern: statement.value }, ...attributes] : attributes;
}
