import { content } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";
import { pluralGroups } from "../common/plural-groups.js";
import { CLDR_WITH_ZERO } from "../common/plural-schemes.js";

/** The two spellings are interchangeable, and the name is taken as it stands, spaces included. */
const PLACEHOLDER = /(?:\{\{|%\{)([^{}]{1,100})\}\}?/g;

export const runtime: Runtime = {
  parse: ({ text }) =>
    content({
      variables: [...text.matchAll(PLACEHOLDER)].map(([raw, name = ""]) => ({ name, raw })),
      tags: tagsIn(text),
    }),
  pluralKeys: [pluralGroups(CLDR_WITH_ZERO)],
  countVariable: "count",
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see `[missing … value]` there",
    emptyText: "blank",
  },
};
