import type { Tag } from "../../model/message.js";

const TAG = /<(\/?)(\d{1,4}|\p{L}[\p{L}\d_-]{0,40})(?:\s[^<>]{0,2000}?)?(\/?)>/gu;
const VOID = new Set(["br", "hr", "img", "input", "wbr"]);
/** A browser closes these by itself. */
const SELF_CLOSING = new Set(["p", "li", "dt", "dd", "tr", "td", "th"]);
const HTML = new Set([
  ...VOID,
  ...SELF_CLOSING,
  ..."a abbr b bdi bdo big blockquote cite code del div dl em font h1 h2 h3 h4 h5 h6 i ins kbd mark".split(" "),
  ..."nowiki ol pre q s samp small span strike strong sub sup table tbody thead tt u ul var".split(" "),
]);
const NO_TAGS: readonly Tag[] = [];

/** The tags of a text that is shown as HTML, or through a component such as `<Trans>`. */
export function tagsIn(text: string): readonly Tag[] {
  if (!text.includes("<")) return NO_TAGS;
  const tags: { -readonly [Field in keyof Tag]: Tag[Field] }[] = [];
  const open = new Map<string, typeof tags>();
  for (const [, closes, written = "", closesItself] of text.matchAll(TAG)) {
    const isHtml = HTML.has(written.toLowerCase());
    const name = isHtml ? written.toLowerCase() : written;
    const kind = isHtml ? "html" : "component";
    const waiting = open.get(name) ?? [];
    open.set(name, waiting);
    if (VOID.has(name) || (closesItself && !closes)) tags.push({ name, kind });
    else if (closes) {
      const opener = waiting.pop();
      if (opener) Object.assign(opener, { kind, flaw: undefined });
      else tags.push({ name, kind, flaw: "unopened" });
    } else {
      // `<name>` with no end is as likely a blank to fill in as a tag.
      const tag: Tag = {
        name,
        kind: isHtml || /^\d/.test(name) ? kind : "unknown",
        flaw: SELF_CLOSING.has(name) ? undefined : "unclosed",
      };
      tags.push(tag);
      waiting.push(tag);
    }
  }
  return tags;
}
