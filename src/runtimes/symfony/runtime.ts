import { type Content, content, PLAIN_TEXT } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { tagsIn } from "../common/markup.js";
import { byPosition } from "../common/pipes.js";
import { SYMFONY_PLURALS } from "./plurals.js";

/** Symfony replaces a parameter by its exact spelling, so `{{limit}}` is not `{{ limit }}`. */
const PARAMETER =
  /%(?![A-F][\dA-F]%)[\p{L}_][\p{L}\p{M}\d_.-]{0,60}%|\{\{ ?[\p{L}_][\p{L}\p{M}\d_.]{0,60} ?\}\}|\{[a-z_]\w{0,60}\}/gu;
/** `{0}`, `{1,2}` or `]1,Inf[` before a form. */
const INTERVAL = /^\s*(\{[-\d.,\s]{1,60}\}|[[\]]\s?(?:-Inf|-?[\d.]{1,12})\s?,\s?(?:\+?Inf|-?[\d.]{1,12})\s?[[\]])/;

function parseForm(text: string): Content {
  return content({ variables: [...text.matchAll(PARAMETER)].map(([raw]) => ({ name: raw, raw })), tags: tagsIn(text) });
}

export const runtime: Runtime = {
  parse({ text }, source) {
    if (!/[%{<|]/.test(text)) return PLAIN_TEXT;
    const sourceText = source?.text ?? text;
    // A bar splits a message only when the caller passes `%count%`, as the validator does with a limit.
    const isPlural = sourceText.includes("%count%") || /[^\s|]\|[^|]|^[{[\]]/.test(sourceText);
    if (!isPlural) return parseForm(text);
    const forms = text.replaceAll("||", " ").split("|");
    const message = byPosition(forms.map(parseForm), SYMFONY_PLURALS, "%count%");
    const choices = message.choices.map((choice) => ({
      ...choice,
      branches: choice.branches.map((branch, index) => ({
        ...branch,
        label: INTERVAL.exec(forms[index] as string)?.[1]?.replace(/\s/g, "") ?? branch.label,
      })),
    }));
    return content({ ...message, choices });
  },
  mergesCatalogs: true,
  // Its validators and its security component use whole English sentences as keys.
  ownKeys: { pattern: / .*\.$/, supplier: "Symfony or a bundle" },
  isReadByScripts: () => false,
  outcomes: {
    refusal: "it cannot be shown",
    unknownVariable: "users see it as written",
    emptyText: "blank",
    missingForm: "the translator throws an `InvalidArgumentException`",
  },
};
