/** One text of a message: `{name}`, markup such as `{#link to=$url}…{/link}`, and backslash escapes. */

import {
  content,
  type Message,
  PLAIN_TEXT,
  type Refusal,
  refused,
  type Tag,
  type Variable,
} from "../../model/message.js";
import { quote } from "../../text/quote.js";
import { htmlTagsIn } from "../common/format-string.js";
import type { Declarations } from "./declarations.js";

/** A brace that is never closed is text. Between bars, a closing brace is part of an option's value. */
const TOKEN = /\\[{}\\]|\{((?:[^}|]|\|(?:[^|\\]|\\.){0,200}\|){0,200})\}/gs;
const NAME = String.raw`[^\s=/@]+`;
const VALUE = String.raw`(?:\|(?:[^|\\]|\\.)*\||(?!\|)${NAME})`;
const MARKUP = new RegExp(
  String.raw`^[#/]\s*(${NAME})(?:\s+(?:@${NAME}(?:\s*=\s*${VALUE})?|${NAME}\s*=\s*${VALUE}))*\s*(/?)$`,
  "s",
);

function findRefusal(raw: string, inner: string): Refusal | undefined {
  if (/^[#/]/.test(inner)) {
    const remedy = "Write markup as `{#name}…{/name}` or `{#name/}`.";
    const isValid = MARKUP.test(inner.trimEnd()) && !/^\/.*\/\s*$/s.test(inner);
    return isValid ? undefined : { kind: "markup", reason: `has the malformed markup ${quote(raw)}`, remedy };
  }
  if (!/[{,]/.test(inner)) return undefined;
  const remedy = "Write a variable as `{name}`, a plural as variants, and a literal brace as `\\{`.";
  return { kind: "variable", reason: `has ${quote(raw)}, which is no variable`, remedy };
}

function addMarkup(tags: Tag[], inner: string): void {
  const [, name = "", closesItself] = MARKUP.exec(inner.trimEnd()) ?? [];
  if (inner.startsWith("#")) {
    tags.push({ name, kind: "component", flaw: closesItself ? undefined : "unclosed" });
    return;
  }
  const opener = tags.findLastIndex((tag) => tag.name === name && tag.flaw === "unclosed");
  tags[opener === -1 ? tags.length : opener] = {
    name,
    kind: "component",
    flaw: opener === -1 ? "unopened" : undefined,
  };
}

export function parsePattern(text: string, { locals, inputs, rendersMarkup }: Declarations): Message {
  if (!/[{<]/.test(text)) return PLAIN_TEXT;
  const variables: Variable[] = [];
  const tags: Tag[] = [];
  const addVariable = (written: string, raw: string): void => {
    // The compiler does not trim, so that `{ name }` is another variable than `{name}`.
    const name = locals.get(written)?.input ?? written;
    variables.push({ name, raw, isLoose: inputs.has(name) || undefined });
  };
  for (const [raw, inner] of text.matchAll(TOKEN)) {
    if (inner === undefined) continue;
    const refusal = findRefusal(raw, inner);
    if (refusal) return refused(refusal);
    if (!/^[#/]/.test(inner)) addVariable(inner, raw);
    else {
      addMarkup(tags, inner);
      for (const [, name = ""] of inner.matchAll(/=\s?\$(\w+)/g)) addVariable(name, `$${name}`);
    }
  }
  return content({ variables, tags: [...(rendersMarkup ? tags : []), ...htmlTagsIn(text)] });
}
