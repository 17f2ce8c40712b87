/** `@angular/localize`. The reader writes each inline element as `{NAME}` and lists it in `placeholders`. */

import type { Entry } from "../../model/document.js";
import { content, type Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { parseIcu } from "../common/icu-parser.js";
import { tagsIn } from "../common/markup.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

const PLACEHOLDER = /\{(\w{1,200})\}/g;
const ICU_START = /\{\s{0,9}VAR_(?:PLURAL|SELECT)\w{0,9}\s{0,9},/;
const PAIRED = /^(?:START|(CLOSE))_(\w{1,40}?)(?:_\d+)?$/;
const VOID = /^(TAG_\w{1,36}?|LINE_BREAK|HORIZONTAL_RULE)(?:_\d+)?$/;

/** The placeholders of an HTML element become the tags that they stand for. `START_DATE` with no end is none. */
function withTags(text: string, source: Entry): string {
  const isElement = (tag: string): boolean =>
    source.text.includes(`{START_${tag}`) && source.text.includes(`{CLOSE_${tag}`);
  return text.replaceAll("<", "‹").replace(PLACEHOLDER, (raw, name: string) => {
    const [, closes, paired] = PAIRED.exec(name) ?? [];
    if (paired && isElement(paired)) return closes ? `</${paired}>` : `<${paired}>`;
    const single = VOID.exec(name)?.[1];
    return single ? `<${single}/>` : raw;
  });
}

/** Braces are text here, but for those that the reader wrote. */
function parseFlat({ text, placeholders }: Entry, source: Entry): Message {
  const marked = withTags(text, source);
  const variables = [...marked.matchAll(PLACEHOLDER)].flatMap(([raw, name = ""]) =>
    placeholders?.has(name) ? { name, raw } : [],
  );
  return content({ variables, tags: tagsIn(marked) });
}

/** Angular gives an apostrophe and a `#` no meaning, as ICU gives their look-alikes none. */
function parseExpression({ text }: Entry, source: Entry): Message {
  return parseIcu(withTags(text, source).replaceAll("'", "’").replaceAll("#", "＃"), { tagsAreText: true });
}

export const runtime: Runtime = {
  parse(entry, source = entry) {
    if (!ICU_START.test(source.text)) return parseFlat(entry, source);
    // Angular has compiled the source, so that what ICU refuses in it, such as no `other`, is Angular's own.
    const expression = parseExpression(source, source);
    if (expression.refusal) return parseFlat(entry, source);
    return source === entry ? expression : parseExpression(entry, source);
  },
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "Angular fails or shows nothing",
    unknownVariable: "Angular fails on the placeholder",
    emptyText: "blank",
  },
};
