import { content } from "../../model/message.js";
import type { Syntax } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";

/** The two spellings are interchangeable, and the name is taken as it stands, spaces included. */
const PLACEHOLDER = /(?:\{\{|%\{)([^{}]{1,100})\}\}?/g;

export const syntax: Syntax = {
  parse: ({ text }) =>
    content({
      variables: [...text.matchAll(PLACEHOLDER)].map(([raw, name = ""]) => ({ name, raw })),
      tags: tagsIn(text),
    }),
  pluralMaps: { scheme: "rails" },
  countVariable: "count",
  showsEmpty: true,
  onRefusal: "it cannot be shown",
  onUnknownVariable: "users see `[missing … value]` there",
};
