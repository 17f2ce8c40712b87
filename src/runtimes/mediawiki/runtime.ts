import { LIMITS } from "../../model/limits.js";
import {
  type Choice,
  type Content,
  content,
  PLAIN_TEXT,
  type Refusal,
  refused,
  type Variable,
} from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";
import { nestedTooDeeply, nestingOf } from "../common/nesting.js";
import { MEDIAWIKI_PLURALS } from "./plurals.js";

const TOKEN = /\{\{|\}\}|\[\[|\]\]|\||\$\d{1,2}/g;
const SWITCH = /^\s{0,2}(PLURAL|GENDER)\s{0,2}:\s{0,2}(\$\d{1,2})?/i;
const EXACT_FORM = /^\s{0,2}(\d{1,6})=/;
const UNCLOSED: Refusal = {
  kind: "unclosed",
  reason: "has a `{{PLURAL:` or `{{GENDER:` that is never closed",
  remedy: "Close it with `}}`.",
};

/** The text between two bars of a `{{…}}`, or the message itself. */
interface Part {
  readonly start: number;
  readonly variables: Variable[];
  readonly choices: Choice[];
  openLinks: number;
}

function partAt(start: number): Part {
  return { start, variables: [], choices: [], openLinks: 0 };
}

function closeTemplate(parts: readonly Part[], outer: Part, text: string): void {
  const [head, ...forms] = parts as [Part, ...Part[]];
  const [, keyword, variable] = SWITCH.exec(text.slice(head.start, head.start + 20)) ?? [];
  if (!keyword) {
    for (const part of parts) {
      for (const inner of part.variables) outer.variables.push(inner);
      for (const inner of part.choices) outer.choices.push(inner);
    }
    return;
  }
  const isPlural = keyword.toUpperCase() === "PLURAL";
  const branches = forms.map((form, index) => {
    const exact = isPlural ? EXACT_FORM.exec(text.slice(form.start, form.start + 10))?.[1] : undefined;
    return { label: exact ? `=${exact}` : String(index), content: content(form) };
  });
  // Code passes numbers and user names for the sake of languages that inflect, whether or not English does.
  if (branches.length > 0) {
    outer.choices.push({ variable, isImplicit: true, scheme: isPlural ? MEDIAWIKI_PLURALS : "select", branches });
  }
}

/** Takes one token into the innermost of the `open` templates, the first of which is the message itself. */
function readToken(token: string, index: number, open: Part[][], text: string): void {
  const parts = open.at(-1) as Part[];
  const part = parts.at(-1) as Part;
  if (token === "{{") open.push([partAt(index + 2)]);
  else if (token === "[[") part.openLinks++;
  else if (token === "]]") part.openLinks = Math.max(0, part.openLinks - 1);
  else if (token[0] === "$") part.variables.push({ name: token, raw: token });
  else if (open.length === 1) return;
  else if (token === "}}") closeTemplate(open.pop() as Part[], open.at(-1)?.at(-1) as Part, text);
  else if (part.openLinks === 0) parts.push(partAt(index + 1));
}

/** `undefined` where a `{{PLURAL:` or `{{GENDER:` is never closed. */
function parseWikitext(text: string): Content | undefined {
  const open: Part[][] = [[partAt(0)]];
  for (const { 0: token, index } of text.matchAll(TOKEN)) readToken(token, index, open, text);
  while (open.length > 1) {
    const parts = open.pop() as [Part, ...Part[]];
    if (SWITCH.test(text.slice(parts[0].start, parts[0].start + 20))) return undefined;
    closeTemplate(parts, open.at(-1)?.at(-1) as Part, text);
  }
  return content({ ...open[0]?.[0], tags: tagsIn(text) });
}

export const runtime: Runtime = {
  parse({ text }) {
    if (!/[${<]/.test(text)) return PLAIN_TEXT;
    if (nestingOf(text, false) > LIMITS.messageDepth) return refused(nestedTooDeeply);
    return parseWikitext(text) ?? refused(UNCLOSED);
  },
  rendersHtml: () => true,
  isReadByScripts: () => false,
  outcomes: {
    refusal: "users see the raw markup",
    unknownVariable: "users see it as written",
    emptyText: "blank",
  },
};
