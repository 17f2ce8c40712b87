import { type MessageFormatElement, parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { LIMITS } from "../../model/limits.js";
import {
  type Choice,
  type Content,
  content,
  type Message,
  refused,
  type Tag,
  type Variable,
} from "../../model/message.js";
import { icuRefusal } from "./icu-refusals.js";
import { tagsIn } from "./markup.js";
import { nestedTooDeeply, nestingOf } from "./nesting.js";

export interface IcuOptions {
  /** The runtime leaves `<b>` to whatever shows the text. */
  readonly tagsAreText: boolean;
}

const TYPES: Partial<Record<TYPE, string>> = { [TYPE.number]: "number", [TYPE.date]: "date", [TYPE.time]: "date" };

function formatOf(element: MessageFormatElement): string | undefined {
  if (element.type !== TYPE.number) return TYPES[element.type];
  const style = typeof element.style === "string" ? element.style : element.style?.parsedOptions.style;
  return style === "percent" ? style : undefined;
}

function contentOf(elements: readonly MessageFormatElement[], options: IcuOptions, count?: string): Content {
  const variables: Variable[] = [];
  const tags: Tag[] = [];
  const choices: Choice[] = [];
  function collect(element: MessageFormatElement): void {
    if (element.type === TYPE.literal) return;
    if (element.type === TYPE.pound) {
      if (count !== undefined) variables.push({ name: count, raw: "#" });
    } else if (element.type === TYPE.tag) {
      tags.push({ name: element.value, kind: "component" });
      element.children.forEach(collect);
    } else if (element.type === TYPE.plural || element.type === TYPE.select) {
      const plural = element.type === TYPE.plural ? element : undefined;
      const branches = Object.entries(element.options).map(([label, { value }]) => ({
        label,
        content: contentOf(value, options, plural ? element.value : count),
      }));
      const scheme = plural ? (plural.pluralType === "ordinal" ? "ordinal" : "cldr") : "select";
      choices.push({ variable: element.value, scheme, offset: plural?.offset, branches });
    } else
      variables.push({
        name: element.value,
        raw: `{${element.value}}`,
        type: TYPES[element.type],
        format: formatOf(element),
      });
  }
  elements.forEach(collect);
  return content({ variables, tags, choices });
}

/** The text of a message with the branch `pick` of every choice, in which tags can be paired. */
function oneRendering(elements: readonly MessageFormatElement[], pick: number): string {
  return elements
    .map((element) => {
      if (element.type === TYPE.literal) return element.value;
      if (element.type !== TYPE.plural && element.type !== TYPE.select) return "_";
      const branches = Object.values(element.options);
      return oneRendering(branches[Math.min(pick, branches.length - 1)]?.value ?? [], pick);
    })
    .join("");
}

export function parseIcu(text: string, options: IcuOptions): Message {
  if (!text.includes("{") && !text.includes("<")) return content({});
  if (nestingOf(text, !options.tagsAreText) > LIMITS.messageDepth) return refused(nestedTooDeeply);
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, { ignoreTag: options.tagsAreText, requiresOtherClause: true, shouldParseSkeletons: true });
  } catch (error) {
    return refused(icuRefusal(error, text));
  }
  const parsed = contentOf(elements, options);
  if (!options.tagsAreText || !text.includes("<")) return parsed;
  // A plural has at most six categories and a few exact forms.
  const picks = parsed.choices.length > 0 ? [0, 1, 2, 3, 4, 5, 6, 7] : [0];
  return content({ ...parsed, tags: picks.flatMap((pick) => tagsIn(oneRendering(elements, pick))) });
}
