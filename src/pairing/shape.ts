import type { Content } from "../syntax/message.js";
import { isBlank, type ParsedUnit } from "./parsed-unit.js";
import { reachOf } from "./plural-reach.js";

function shapeOfContent({ variables, tags, references, choices }: Content, parsed: ParsedUnit): string | undefined {
  if (references.length > 0) return undefined;
  let shape = "";
  for (const { name, type, isLoose } of variables) shape += `$${name}\0${type}${isLoose}`;
  for (const { name, kind, flaw } of tags) shape += `<${name}\0${kind}${flaw}`;
  for (const choice of choices) {
    const { variable, isImplicit, scheme, branches } = choice;
    if (scheme === "gettext") return undefined;
    shape += `{${variable}\0${isImplicit}${scheme}${reachOf(choice, parsed.locale, undefined)?.shape}`;
    for (const { label, content, entry } of branches) {
      const inner = shapeOfContent(content, parsed);
      if (inner === undefined) return undefined;
      shape += `[${label}\0${entry && isBlank(entry)}${inner}]`;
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
