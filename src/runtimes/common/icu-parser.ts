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

/** The tags that stand in a message as text. Those of its last branches, which every language has, are required. */
function tagsInText(elements: readonly MessageFormatElement[], hasChoices: boolean): readonly Tag[] {
  const general = tagsIn(oneRendering(elements, Infinity));
  // A plural has at most six categories and a few exact forms.
  const others = (hasChoices ? [0, 1, 2, 3, 4, 5, 6] : []).flatMap((pick) => tagsIn(oneRendering(elements, pick)));
  return [...general, ...others.map((tag) => ({ ...tag, isOptional: true }))];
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
  return content({ ...parsed, tags: tagsInText(elements, parsed.choices.length > 0) });
}
