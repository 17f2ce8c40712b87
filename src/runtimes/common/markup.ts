import { append } from "../../model/collections.js";
import type { Tag } from "../../model/message.js";

/** A numbered tag has no attributes, unlike the comparison in `n <12 || n >14`. */
const TAG = /<(\/?)(\d{1,4}(?= ?\/?>)|\p{L}[\p{L}\d_-]{0,40})(?:\s[^<>]{0,2000}?)?(\/?)>/gu;
const VOID = new Set(["br", "hr", "img", "input", "wbr"]);
/** A browser closes these by itself. */
const SELF_CLOSING = new Set(["html", "p", "li", "dt", "dd", "tr", "td", "th"]);
const HTML = new Set([
  ...VOID,
  ...SELF_CLOSING,
  ..."a abbr b bdi bdo big blockquote cite code del div dl em font h1 h2 h3 h4 h5 h6 i ins kbd mark".split(" "),
  ..."nowiki ol pre q s samp small span strike strong sub sup table tbody thead tt u ul var".split(" "),
]);
const NO_TAGS: readonly Tag[] = [];

function openingTag(name: string, kind: Tag["kind"]): Tag {
  // `<name>` with no end is as likely a blank to fill in as a tag.
  const isSure = kind === "html" || /^\d/.test(name);
  return { name, kind: isSure ? kind : "unknown", flaw: SELF_CLOSING.has(name) ? undefined : "unclosed" };
}

function identify(written: string): Tag {
  const name = written.toLowerCase();
  return HTML.has(name) ? { name, kind: "html" } : { name: written, kind: "component" };
}

/** The tags of a text that is shown as HTML, or through a component such as `<Trans>`. */
export function tagsIn(text: string): readonly Tag[] {
  if (!text.includes("<")) return NO_TAGS;
  const tags: Tag[] = [];
  // For each name, the places in `tags` of those that are still open.
  const open = new Map<string, number[]>();
  for (const [raw, closes, written = "", closesItself] of text.matchAll(TAG)) {
    const { name, kind } = identify(written);
    // A browser ignores the slash in `<a href="…" />`, and ends the element at its closing tag.
    const isEmpty =
      closesItself && !closes && !(kind === "html" && raw.includes("=") && text.includes(`</${written}>`));
    if (VOID.has(name) || isEmpty) tags.push({ name, kind });
    else if (!closes) append(open, name, tags.push(openingTag(name, kind)) - 1);
    else {
      const opener = open.get(name)?.pop();
      tags[opener ?? tags.length] = { name, kind, flaw: opener === undefined ? "unopened" : undefined };
    }
  }
  return tags;
}
