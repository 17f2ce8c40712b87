import { isBlank } from "../model/blank.js";
import type { Catalog } from "../model/catalog.js";
import { type Choice, type Content, everyContent, PLAIN_TEXT } from "../model/message.js";
import type { FormUsage } from "./form-usage.js";
import { servesInflection } from "./inflection.js";
import type { ParsedMessages } from "./messages.js";
import { formUsage, type ParsedUnit } from "./parsed-unit.js";

function braceCount(text: string): number {
  return text.replace(/[^{}]+/g, "").length;
}

/** A form with stray braces may have mangled its count rather than left it out, so its whole text counts as shape. */
function bracedIn(text: string, { variables }: Content): string {
  const written = variables.map(({ raw }) => raw).join("");
  return braceCount(written) === braceCount(text) ? written : text;
}

function shapeOfParts({ variables, tags }: Content): string {
  let shape = "";
  for (const { name, type, format, isLoose } of variables) shape += `$${name}\0${type}${format}${isLoose}`;
  for (const { name, kind, flaw, isOptional } of tags) shape += `<${name}\0${kind}${flaw}${isOptional}`;
  return shape;
}

/** Whether it counts what the file's header says, or what the locale's parents have. */
function dependsOnSurroundings({ scheme }: Choice, usage: FormUsage | undefined): boolean {
  return (
    scheme !== "select" && (scheme.followsHeader === true || (scheme.inheritsForms === true && !!usage?.absent.length))
  );
}

function shapeOfContent(content: Content, parsed: ParsedUnit): string | undefined {
  const { references, choices } = content;
  if (references.length > 0) return undefined;
  let shape = shapeOfParts(content);
  for (const choice of choices) {
    const { variable, isImplicit, scheme, branches } = choice;
    const usage = formUsage(choice, parsed);
    if (dependsOnSurroundings(choice, usage)) return undefined;
    shape += `{${variable}\0${isImplicit}${scheme === "select" ? scheme : scheme.id}${usage?.shape}`;
    for (const { label, content: own, entry } of branches) {
      const inner = shapeOfContent(own, parsed);
      if (inner === undefined) return undefined;
      shape += `[${label}\0${entry && (isBlank(entry) || bracedIn(entry.text, own))}\0${inner}]`;
    }
  }
  return shape;
}

/**
 * A translation without its words. Of the translations of one source message, those of one shape are all sound or all
 * faulty, and a hundred locales have only a few shapes between them. `undefined` where more than the shape counts.
 */
export function shapeOf(parsed: ParsedUnit): string | undefined {
  const isOrdinary = parsed.refusals.length === 0 && parsed.unit.entry.state !== "data" && !isBlank(parsed.unit.entry);
  return isOrdinary ? shapeOfContent(parsed.content, parsed) : undefined;
}

/**
 * All that the rules see of a source message when they judge a translation, short of its words. A project has few
 * such shapes, however many messages. `undefined` where more than the shape counts.
 */
export function shapeAsSource(source: ParsedUnit, { runtime }: Catalog): string | undefined {
  const { key, entry } = source.unit;
  const shape = entry.text === key ? undefined : shapeOf(source);
  if (shape === undefined) return undefined;
  let written = "";
  for (const { variables } of everyContent(source.content)) {
    for (const variable of variables)
      written += `\0${variable.raw}\0${variable.isMandatory}${servesInflection(variable, source.unit)}`;
  }
  return `${runtime.rendersHtml?.(key)}${shape}${written}`;
}

/** Whether there is nothing in a message and its source, or in a message with none, that a shape could be wrong in. */
export function isShapeless({ message, counterpart }: ParsedMessages): boolean {
  if (counterpart) return message.content === PLAIN_TEXT && counterpart.content === PLAIN_TEXT;
  // With nothing to compare them with, variables alone cannot be wrong.
  const { tags, references, choices } = message.content;
  return tags.length + references.length + choices.length + message.refusals.length === 0;
}
