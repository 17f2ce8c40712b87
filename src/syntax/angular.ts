/** `@angular/localize`. The reader writes each inline element as `{NAME}` and lists it in `placeholders`. */

import type { Entry } from "../formats/document.js";
import { parseIcu } from "./icu-parser.js";
import { tagsIn } from "./markup.js";
import { content, type Message } from "./message.js";
import type { Syntax } from "./syntax.js";

const PLACEHOLDER = /\{(\w{1,200})\}/g;
const ICU_START = /\{\s{0,9}VAR_(?:PLURAL|SELECT)\w{0,9}\s{0,9},/;
const ELEMENT = /^(?:(START)_|(CLOSE)_|(?=TAG_|LINE_BREAK|HORIZONTAL_RULE))(\w{1,40}?)(?:_\d+)?$/;

/** The placeholders of an HTML element become the tags that they stand for. */
function withTags(text: string, isPlaceholder: (name: string) => boolean): string {
  return text.replaceAll("<", "‹").replace(PLACEHOLDER, (raw, name: string) => {
    const [, start, close, tag] = (isPlaceholder(name) && ELEMENT.exec(name)) || [];
    if (!tag) return raw;
    return start ? `<${tag}>` : close ? `</${tag}>` : `<${tag}/>`;
  });
}

/** Braces are text here, but for those that the reader wrote. */
function parseFlat({ text, placeholders }: Entry): Message {
  const isPlaceholder = (name: string): boolean => placeholders?.has(name) === true;
  const marked = withTags(text, isPlaceholder);
  const variables = [...marked.matchAll(PLACEHOLDER)].flatMap(([raw, name = ""]) =>
    isPlaceholder(name) ? { name, raw } : [],
  );
  return content({ variables, tags: tagsIn(marked) });
}

/** Angular gives an apostrophe and a `#` no meaning, as ICU gives their look-alikes none. */
function parseExpression({ text }: Entry): Message {
  const marked = withTags(text, () => true);
  return parseIcu(marked.replaceAll("'", "’").replaceAll("#", "＃"), { tagsAreText: true });
}

export const syntax: Syntax = {
  parse(entry, source = entry) {
    if (!ICU_START.test(source.text)) return parseFlat(entry);
    // Angular has compiled the source, so that what ICU refuses in it, such as no `other`, is Angular's own.
    const expression = parseExpression(source);
    if (expression.refusal) return parseFlat(entry);
    return source === entry ? expression : parseExpression(entry);
  },
  showsEmpty: true,
  onRefusal: "Angular fails or shows nothing",
  onUnknownVariable: "Angular fails on the placeholder",
};
