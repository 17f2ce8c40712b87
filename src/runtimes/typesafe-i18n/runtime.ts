/** typesafe-i18n: `{name:type|formatter}` is a variable, and `{{one|other}}` holds the words of a plural. */

import { content, type Message, PLAIN_TEXT, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";

/** A plural, or a variable whose formatters may include a switch such as `{male: he, *: they}`. */
const PART = /\{\{([^{}]{0,1000})\}\}|\{([^{}|]{0,200})(?:\|(?:[^{}]|\{[^{}]{0,1000}\}){0,200})?\}/g;
/** In a plural, this stands for its number. */
const NUMBER = "??";

/** A variable with no name is the first argument. */
function nameIn(declaration: string): string {
  return declaration.replace(/\??\s*(?::.*)?$/s, "").trim() || "0";
}

function variablesIn(text: string): Variable[] {
  const parts = [...text.matchAll(PART)];
  // A plural that names no variable goes by the one before it, or else by the first.
  let current = nameIn(parts.find(([, plural]) => plural === undefined)?.[2] ?? "");
  return parts.flatMap(([raw, plural, declaration = ""]) => {
    if (plural === undefined) current = nameIn(declaration);
    const name = plural?.includes(":") ? nameIn(plural) : current;
    return plural === undefined || plural.includes(NUMBER) ? { name, raw } : [];
  });
}

function parse(text: string): Message {
  return /[{<]/.test(text) ? content({ variables: variablesIn(text), tags: tagsIn(text) }) : PLAIN_TEXT;
}

export const runtime: Runtime = {
  parse: ({ text }) => parse(text),
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see a gap there",
    emptyText: "blank",
  },
};
