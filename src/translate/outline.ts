/** Takes a message apart into whole sentences, one for each branch that its translation needs. */

import { type Choice, everyContent, type Message } from "../model/message.js";
import { type Argument, argumentsIn } from "../runtimes/common/icu-outline.js";
import { type Form, formsByCategory, formsByPlace, type Languages } from "./forms.js";
import { type ProtectedText, protect } from "./protect.js";

/** When a sentence is shown. */
interface Occasion {
  readonly numbers?: readonly number[];
  readonly case?: string;
}

export interface Sentence extends ProtectedText, Occasion {}

/** A translation in the making: syntax, which is written as it is, and sentences, which an engine translates. */
export type Outline = readonly (string | Sentence)[];

export interface OutlineContext extends Languages {
  /** Parses a text as the runtime would in the message's place. */
  parse(text: string): Message;
}

const MOST_SENTENCES = 40;
/** Before a form, Symfony and Laravel may have the numbers that it is for, and MediaWiki one number. */
const RANGE = /^\s*(?:\{[\d\s,.-]{1,40}\}|[[\]][-\w\s.*]{1,20},[-+\w\s.*]{1,20}[[\]]|\d{1,9}=)?/;
const WIKI_PLURAL = /^(.*?)(\{\{PLURAL:[^|{}]{1,40}\|)([^{}]*)\}\}(.*)$/is;

function joinAll(parts: readonly (Outline | undefined)[]): Outline | undefined {
  const all = parts.flatMap((part) => part ?? []);
  const isSmall = all.filter((part) => typeof part !== "string").length <= MOST_SENTENCES;
  return isSmall && !parts.includes(undefined) ? all : undefined;
}

function asSentence(
  text: string,
  occasion: Occasion,
  { parse }: OutlineContext,
  extra: readonly string[] = [],
): Outline | undefined {
  const { variables, references, choices } = parse(text);
  if (choices.length > 0) return undefined;
  const sentence = protect(text, [...[...variables, ...references].map(({ raw }) => raw), ...extra]);
  return [sentence.hasWords ? { ...sentence, ...occasion } : text];
}

function branchingIn(text: string): Argument[] {
  return argumentsIn(text).filter(
    ({ labels, type }) => labels.length > 0 && /^(?:plural|select)/.test(type?.text ?? ""),
  );
}

function branchesOf(text: string, { labels, end }: Argument): Form[] {
  return labels.map((label, index) => {
    const close = text.lastIndexOf("}", (labels[index + 1]?.start ?? end - 1) - 1);
    return { label: label.text, text: text.slice(text.indexOf("{", label.end) + 1, close) };
  });
}

/** A `#` belongs to the nearest plural, which moving text into branches would change. It is then written by name. */
function withNamedCounts(text: string): string | undefined {
  const branching = branchingIn(text);
  const owners = [...text.matchAll(/#/g)].map(({ index }) =>
    branching.findLast(({ start, end, type }) => start < index && index < end && type?.text !== "select"),
  );
  if (owners.includes(undefined)) return undefined;
  if (branching.length === 1 || owners.length === 0) return text;
  return text.includes("offset:") ? undefined : text.replace(/#/g, () => `{${owners.shift()?.name.text}, number}`);
}

/** The text around a plural or a select moves into each branch, since another language may inflect any of it. */
function outlineIcu(
  text: string,
  choices: readonly Choice[],
  occasion: Occasion,
  context: OutlineContext,
): Outline | undefined {
  const [argument] = branchingIn(text);
  if (!argument) return asSentence(text, occasion, context, ["#"]);
  const { name, start, end, labels, type } = argument;
  const isSelect = type?.text === "select";
  const choice = choices.find(({ variable, scheme }) => variable === name.text && (scheme === "select") === isSelect);
  const forms = choice && formsByCategory(choice, branchesOf(text, argument), context);
  if (!forms) return undefined;
  const branches = forms.map(({ label, text: inner, numbers }, index) => {
    const own = isSelect ? { case: `${occasion.case ?? ""} ${name.text}=${label}`.trim() } : { numbers };
    const whole = outlineIcu(text.slice(0, start) + inner + text.slice(end), choices, { ...occasion, ...own }, context);
    return whole && [`${index === 0 ? "" : " "}${label} {`, ...whole, "}"];
  });
  return joinAll([[`${text.slice(start, labels[0]?.start).replace(/\s+/g, " ").trimEnd()} `], ...branches, ["}"]]);
}

/** Forms between bars: a whole message of them, or those of one `{{PLURAL:…}}` with the text around it. */
function outlineBars(text: string, choice: Choice, context: OutlineContext): Outline | undefined {
  const [, before = "", opening = "", inner = text, after = ""] = WIKI_PLURAL.exec(text) ?? [];
  const written = inner.split("|");
  if (written.length !== choice.branches.length) return undefined;
  const own = choice.branches.map(({ label }, index) => ({ label, text: written[index] as string }));
  const bar = !opening && text.includes(" | ") ? " | " : "|";
  const forms = formsByPlace(choice, own, context).map(({ text: form, numbers }, index) => {
    const range = RANGE.exec(form)?.[0] ?? "";
    const whole = before + form.slice(range.length) + after;
    const sentence = asSentence(bar === "|" || range.trim() ? whole : whole.trim(), { numbers }, context);
    return sentence && [(index === 0 ? "" : bar) + range.trim(), ...sentence];
  });
  return joinAll([[opening], ...forms, [opening && "}}"]]);
}

/** Returns `undefined` for a message whose branches cannot be taken apart, or are too many. */
export function outlineMessage(text: string, occasion: Occasion, context: OutlineContext): Outline | undefined {
  const message = context.parse(text);
  const choices = [...everyContent(message)].flatMap((content) => content.choices);
  const [first, second] = choices;
  if (message.refusal) return undefined;
  if (!first) return asSentence(text, occasion, context);
  const branching = branchingIn(text);
  if (branching.length === 0)
    return second || first.scheme === "select" ? undefined : outlineBars(text, first, context);
  const combinations = branching.reduce((count, { labels }) => count * labels.length, 1);
  const named = combinations > MOST_SENTENCES ** 2 ? undefined : withNamedCounts(text);
  return named === undefined ? undefined : outlineIcu(named, choices, occasion, context);
}
