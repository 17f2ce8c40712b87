import { FluentParser, type Message, type Entry as Statement, type SyntaxNode, type Term } from "@fluent/syntax";
import { tooDeep } from "../../model/tree.js";
import type { Span } from "../../text/edit.js";

/** Messages, terms, comments, and junk for whatever is none of those. It throws a `ParseFault`. */
export function parseStatements(text: string): Statement[] {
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
