import {
  type MessageFormatElement,
  type PluralElement,
  parse,
  type SelectElement,
  TYPE,
} from "@formatjs/icu-messageformat-parser";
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
import { CLDR_CARDINAL, CLDR_ORDINAL } from "./plural-schemes.js";

export interface IcuOptions {
  /** The runtime leaves `<b>` to whatever shows the text. */
  readonly tagsAreText: boolean;
  /** The runtime compiles a choice that has no `other` branch. */
  readonly mayLackOther?: boolean;
}

const TYPES: Partial<Record<TYPE, string>> = { [TYPE.number]: "number", [TYPE.date]: "date", [TYPE.time]: "date" };

function displayFormat(element: MessageFormatElement): string | undefined {
  if (element.type !== TYPE.number) return TYPES[element.type];
  const style = typeof element.style === "string" ? element.style : element.style?.parsedOptions.style;
  return style === "percent" || style === "currency" ? style : undefined;
}

/** `count` is the variable of the plural around the element, which a `#` stands for. */
function toChoice(element: PluralElement | SelectElement, count: string | undefined): Choice {
  const variable = element.value;
  const branches = Object.entries(element.options).map(([label, { value }]) => ({
    label,
    content: toContent(value, element.type === TYPE.plural ? variable : count),
  }));
  if (element.type === TYPE.select) return { variable, scheme: "select", branches };
  const scheme = element.pluralType === "ordinal" ? CLDR_ORDINAL : CLDR_CARDINAL;
  return { variable, scheme, offset: element.offset, branches };
}

function toContent(elements: readonly MessageFormatElement[], count?: string): Content {
  const variables: Variable[] = [];
  const tags: Tag[] = [];
  const choices: Choice[] = [];
  function collect(element: MessageFormatElement): void {
    switch (element.type) {
      case TYPE.literal:
        break;
      case TYPE.pound:
        if (count !== undefined) variables.push({ name: count, raw: "#" });
        break;
      case TYPE.tag:
        tags.push({ name: element.value, kind: "component" });
        element.children.forEach(collect);
        break;
      case TYPE.plural:
      case TYPE.select:
        choices.push(toChoice(element, count));
        break;
      default:
        variables.push({
          name: element.value,
          raw: `{${element.value}}`,
          type: TYPES[element.type],
          format: displayFormat(element),
        });
    }
  }
  elements.forEach(collect);
  return content({ variables, tags, choices });
}

function branchesOf(element: MessageFormatElement): MessageFormatElement[][] {
  const isChoice = element.type === TYPE.plural || element.type === TYPE.select;
  return isChoice ? Object.values(element.options).map(({ value }) => value) : [];
}

/** The text of an element with the last branch of every choice, which every language has. */
function generalText(element: MessageFormatElement): string {
  if (element.type === TYPE.literal) return element.value;
  return branchesOf(element).at(-1)?.map(generalText).join("") ?? "_";
}

/** The texts in which tags can be paired: the general one, and then one with each branch in its place. */
function* everyText(elements: readonly MessageFormatElement[]): Iterable<string> {
  const parts = elements.map(generalText);
  yield parts.join("");
  for (const [index, element] of elements.entries()) {
    for (const branch of branchesOf(element))
      for (const text of everyText(branch)) yield parts.with(index, text).join("");
  }
}

/** The tags that stand in a message as text. Only those of its general text are required. */
function tagsInText(elements: readonly MessageFormatElement[]): readonly Tag[] {
  const texts: string[] = [];
  for (const text of everyText(elements)) if (texts.push(text) > LIMITS.messageBranches) break;
  const [general = [], ...others] = [...new Set(texts)].map(tagsIn);
  const optional = new Map(others.flat().map((tag) => [`${tag.name} ${tag.flaw}`, { ...tag, isOptional: true }]));
  return [...general, ...optional.values()];
}

export function parseIcu(text: string, options: IcuOptions): Message {
  if (!text.includes("{") && !text.includes("<")) return content({});
  if (nestingOf(text, !options.tagsAreText) > LIMITS.messageDepth) return refused(nestedTooDeeply);
  let elements: MessageFormatElement[];
  try {
    elements = parse(text, {
      ignoreTag: options.tagsAreText,
      requiresOtherClause: !options.mayLackOther,
      shouldParseSkeletons: true,
    });
  } catch (error) {
    return refused(icuRefusal(error, text));
  }
  const parsed = toContent(elements);
  if (!options.tagsAreText || !text.includes("<")) return parsed;
  return content({ ...parsed, tags: tagsInText(elements) });
}
