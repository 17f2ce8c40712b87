import { PLAIN_TEXT } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { type VueForm, vueContent } from "./forms.js";

function toForm(text: string): VueForm {
  const variables = [...text.matchAll(/\{([^{}]{1,100})\}/g)].map(([raw, name = ""]) => ({ name, raw }));
  const links = [...text.matchAll(/@(?:\.[a-zA-Z]{1,20})?:\(?([\w\-|./]{1,200})\)?/g)];
  return { variables, references: links.map(([raw, key = ""]) => ({ key, raw })), text };
}

/** vue-i18n 8 and earlier, which has no compiler: a bare `@` or brace is text. */
export const runtime: Runtime = {
  parse: ({ text }, source) =>
    /[{@|<]/.test(text) ? vueContent(text.split("|").map(toForm), source?.text ?? text) : PLAIN_TEXT,
  needsValuesToFill: true,
  referenceMark: /@[.:]/,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see a gap there",
    emptyText: "blank",
  },
};
