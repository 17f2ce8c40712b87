import type { Entry } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { type Message, refused } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { TOO_LONG, TOO_MANY_BRANCHES } from "../common/nesting.js";
import { readDeclarations } from "./declarations.js";
import { parsePattern } from "./pattern.js";
import { combineVariants } from "./variants.js";

function parse(entry: Entry, source?: Entry): Message {
  const declarations = readDeclarations(entry, source);
  const forms = entry.variations?.[0]?.forms;
  if (!forms) return parsePattern(entry.text, declarations);
  if (forms.length > LIMITS.messageBranches) return TOO_MANY_BRANCHES;
  const variants = forms.map((form) => {
    const { text } = form.entry;
    return { ...form, content: text.length > LIMITS.messageLength ? TOO_LONG : parsePattern(text, declarations) };
  });
  const faulty = variants.find(({ content }) => content.refusal);
  if (faulty?.content.refusal) return refused({ ...faulty.content.refusal, entry: faulty.entry });
  return combineVariants(variants, declarations);
}

export const runtime: Runtime = {
  parse,
  configure: ({ options }) => ({ app: options.app?.toString() }),
  mergesCatalogs: true,
  outcomes: {
    refusal: "Paraglide fails to compile it or shows `undefined`",
    unknownVariable: "users see `undefined` there",
    emptyText: "blank",
    missingForm: "users see the message's id",
  },
};
