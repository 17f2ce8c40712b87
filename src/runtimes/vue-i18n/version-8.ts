import { PLAIN_TEXT } from "../../model/message.js";
import type { Syntax } from "../../model/runtime.js";
import { type VueForm, vueContent } from "./forms.js";

function formOf(text: string): VueForm {
  const variables = [...text.matchAll(/\{([^{}]{1,100})\}/g)].map(([raw, name = ""]) => ({ name, raw }));
  const links = [...text.matchAll(/@(?:\.[a-zA-Z]{1,20})?:\(?([\w\-|./]{1,200})\)?/g)];
  return { variables, references: links.map(([raw, key = ""]) => ({ key, raw })), text };
}

/** vue-i18n 8 and earlier, which has no compiler: a bare `@` or brace is text. */
export const syntax: Syntax = {
  parse: ({ text }, source) =>
    /[{@|<]/.test(text) ? vueContent(text.split("|").map(formOf), source?.text ?? text) : PLAIN_TEXT,
  showsEmpty: true,
  onRefusal: "it cannot be shown",
  onUnknownVariable: "users see a gap there",
};
