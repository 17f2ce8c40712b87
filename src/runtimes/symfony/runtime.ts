import { type Content, content, PLAIN_TEXT } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { nearest } from "../../text/nearest.js";
import { tagsIn } from "../common/markup.js";
import { byPosition } from "../common/pipes.js";
import { SYMFONY_PLURALS } from "./plurals.js";

/** Symfony replaces a parameter by its exact spelling, so `{{limit}}` is not `{{ limit }}`. */
const PARAMETER =
  /%(?![A-F][\dA-F]%)[\p{L}_][\p{L}\p{M}\d_.-]{0,60}%|\{\{ ?[\p{L}_][\p{L}\p{M}\d_.]{0,60} ?\}\}|\{[a-z_]\w{0,60}\}/gu;
/** `{0}`, `{1,2}` or `]1,Inf[` before a form. */
const INTERVAL = /^\s*(\{[-\d.,\s]{1,60}\}|[[\]]\s?(?:-Inf|-?[\d.]{1,12})\s?,\s?(?:\+?Inf|-?[\d.]{1,12})\s?[[\]])/;
const NUMBER_NAME = /count|limit|num|nb|min|max|total|amount|quantity/i;

function parseForm(text: string): Content {
  return content({ variables: [...text.matchAll(PARAMETER)].map(([raw]) => ({ name: raw, raw })), tags: tagsIn(text) });
}

/** A bar splits a message only when the caller passes `%count%`, as the validator does with a limit. */
function isPlural(sourceText: string): boolean {
  if (sourceText.includes("%count%") || INTERVAL.test(sourceText)) return true;
  if (!/[^\s|]\|[^|]/.test(sourceText)) return false;
  if (parseForm(sourceText).variables.some(({ name }) => NUMBER_NAME.test(name))) return true;
  // Code may pass a count that the text does not show, and then the forms are nearly the same.
  const [first = "", second = ""] = sourceText.slice(0, 1000).split("|");
  return nearest(first, [second], Math.max(2, Math.floor(first.length / 3))) !== undefined;
}

export const runtime: Runtime = {
  parse({ text }, source) {
    if (!/[%{<|]/.test(text)) return PLAIN_TEXT;
    if (!isPlural(source?.text ?? text)) return parseForm(text);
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
  configure: ({ options }) => ({ app: options.app?.toString() }),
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
