import type { Catalog } from "../model/catalog.js";
import { type Content, everyContent, type Message, PLAIN_TEXT } from "../model/message.js";
import { isBlank, type ParsedUnit } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";

function braceCount(text: string): number {
  return text.replace(/[^{}]+/g, "").length;
}

/** The words at its braces tell a form that leaves its count out from one that mangles it. */
function bracedIn(text: string, { variables }: Content): string {
  const written = variables.map(({ raw }) => raw).join("");
  return braceCount(written) === braceCount(text) ? written : text;
}

function shapeOfParts({ variables, tags }: Content): string {
  let shape = "";
  for (const { name, type, format, isLoose } of variables) shape += `$${name}\0${type}${format}${isLoose}`;
  for (const { name, kind, flaw } of tags) shape += `<${name}\0${kind}${flaw}`;
  return shape;
}

/** The shape of a message that is valid and has no choices or references. */
export function shapeOfText(message: Message): string | undefined {
  if (message === PLAIN_TEXT) return "";
  return message.refusal || message.choices.length + message.references.length > 0 ? undefined : shapeOfParts(message);
}

function shapeOfContent(content: Content, parsed: ParsedUnit): string | undefined {
  const { references, choices } = content;
  if (references.length > 0) return undefined;
  let shape = shapeOfParts(content);
  for (const choice of choices) {
    const { variable, isImplicit, scheme, branches } = choice;
    const reach = reachOf(choice, parsed.locale, undefined);
    // These depend on the file's header, and on what the locale's parents have.
    if (scheme === "gettext" || (scheme.startsWith("i18next") && reach?.absent.length)) return undefined;
    shape += `{${variable}\0${isImplicit}${scheme}${reach?.shape}`;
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
export function shapeAsSource(source: ParsedUnit, { syntax }: Catalog): string | undefined {
  const { key, entry } = source.unit;
  const shape = entry.text === key ? undefined : shapeOf(source);
  if (shape === undefined) return undefined;
  let written = "";
  for (const { variables } of everyContent(source.content)) {
    for (const { raw, isMandatory } of variables) written += `\0${raw}\0${isMandatory}`;
  }
  return `${syntax.rendersHtml?.(key)}${shape}${written}`;
}
