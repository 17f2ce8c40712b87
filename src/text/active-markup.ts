/** Finds what would run code, or show another page, if a text were rendered as HTML or Markdown. */

import { createRequire } from "node:module";
import type { DefaultTreeAdapterTypes as Html } from "parse5";

export interface ActiveMarkup {
  readonly kind: "element" | "handler" | "address";
  /** The element's or the attribute's name, or the address's scheme. */
  readonly name: string;
  /** What it runs or loads. Empty for an element that is merely named. */
  readonly payload: string;
}

const ELEMENTS = ["script", "iframe", "frame", "frameset", "object", "embed", "applet", "base"];
/** These are ordinary words too, and do nothing without an attribute. */
const NEEDS_ADDRESS = new Set(["frame", "frameset", "object", "embed", "applet", "base"]);
const ADDRESS_ATTRIBUTE = /^(?:href|src|srcset|action|formaction|data|poster|background|to|from|values|code)$/;
const ACTIVE_SCHEME = /(?:^|;)(javascript|vbscript|data):/i;
/** The idiom for a link that goes nowhere. */
const RUNS_NOTHING = /^javascript: ?(?:void ?\(0\);?|;)$/i;
/** A tag whose every part is plainly written, and none of which is active. A text of such tags needs no parser. */
const HARMLESS_TAG = new RegExp(
  String.raw`<\/?(?!(?:${ELEMENTS.join("|")})\b)[a-z][\w-]{0,40}(?: {1,9}(?!on)[a-z-]{1,40}=(["'])(?:https?:|mailto:)?[^"'<>&:]{0,500}\1){0,20} {0,9}\/?>`,
  "gi",
);
/** The address of a Markdown link, of a reference's definition, or of an autolink. */
const MARKDOWN_ADDRESS =
  /\]\(\s{0,9}<?([^\s>]{1,2000})|^ {0,3}\[[^\]\n]{1,200}\]:\s{0,9}<?([^\s>]{1,2000})|<([a-z]{4,10}:[^\s<>]{1,2000})>/gim;
/** A page goes on after the message, and so ends a tag that the message leaves open. */
const REST_OF_PAGE = ` "'>`;

function parseHtml(html: string, scriptingEnabled = true): Html.Element[] {
  // Few texts get this far, and the parser takes longer to load than a small project takes to scan.
  const { parse }: typeof import("parse5") = createRequire(import.meta.url)("parse5");
  const elements: Html.Element[] = [];
  const parents: Html.ParentNode[] = [parse(html, { scriptingEnabled })];
  for (const parent of parents) {
    for (const node of parent.childNodes) {
      if (!("tagName" in node)) continue;
      elements.push(node);
      parents.push("content" in node ? node.content : node);
    }
  }
  return elements;
}

/** A browser passes over the spaces before an address, and over tabs and line breaks within it. */
function activeAddress(value: string): ActiveMarkup[] {
  const payload = value.replace(/^[\0- ]+|[\t\n\r]/g, "");
  const scheme = ACTIVE_SCHEME.exec(payload)?.[1];
  return scheme && !RUNS_NOTHING.test(payload) ? [{ kind: "address", name: `${scheme.toLowerCase()}:`, payload }] : [];
}

function inAttribute({ name, value }: Html.Element["attrs"][number]): ActiveMarkup[] {
  if (/^on[a-z]{3,}$/.test(name) && value.trim() !== "") return [{ kind: "handler", name, payload: value }];
  return ADDRESS_ATTRIBUTE.test(name) ? activeAddress(value) : [];
}

/** A sample script may hold nothing but comments, which are there to be translated. */
function isAllComments(code: string): boolean {
  return code.split(/[\n\r\u2028\u2029]/).every((line) => /^(?:\/\/[^<]*)?$/.test(line.trim()));
}

function inElement({ tagName: name, attrs, childNodes }: Html.Element, text: string): ActiveMarkup[] {
  const own = attrs.flatMap(inAttribute);
  if (!ELEMENTS.includes(name)) return own;
  const loads = attrs.filter((it) => ADDRESS_ATTRIBUTE.test(it.name) || it.name === "srcdoc").map(({ value }) => value);
  if (NEEDS_ADDRESS.has(name) && loads.length === 0) return own;
  // A sentence that speaks of `<script>` goes on without closing it.
  const isCode = name === "script" && /<\/script/i.test(text);
  const code = isCode ? childNodes.map((node) => ("value" in node ? node.value : "")) : [];
  const payload = [...loads, ...code.filter((it) => !isAllComments(it))].join(" ");
  return [{ kind: "element", name, payload }, ...own];
}

function inHtml(text: string): ActiveMarkup[] {
  if (!/<[a-z]/i.test(text.replace(HARMLESS_TAG, " "))) return [];
  // The content of `<noscript>` is markup or text, depending on where the page puts it.
  const modes = /<noscript/i.test(text) ? [true, false] : [true];
  return modes.flatMap((mode) => parseHtml(text + REST_OF_PAGE, mode).flatMap((element) => inElement(element, text)));
}

function inMarkdown(text: string): ActiveMarkup[] {
  return [...text.matchAll(MARKDOWN_ADDRESS)].flatMap(([, inline, defined, automatic]) => {
    const written = (inline ?? defined ?? automatic ?? "").replace(/\\(?=\W)|"/g, "");
    const link = written.includes("&") ? parseHtml(`<a href="${written}">`).at(-1) : undefined;
    return activeAddress((link?.attrs[0]?.value ?? written).replace(/\)[^)]*$/, ""));
  });
}

/** The text as it is, and as a runtime may put it together from literals, branches and empty variables. */
function readings(text: string): Set<string> {
  if (!/[{']/.test(text)) return new Set([text]);
  const assembled = text
    .replace(/\{\s{0,9}'([^']{0,200})'\s{0,9}\}|'([<>][^']{0,200})'/g, "$1$2")
    .replace(/\{[^{},]{1,60},[^{}]{1,80}\{([^{}]{0,500})\}\s{0,9}\}/g, "$1")
    .replace(/(?<=[a-z<])(?:\{\{[^{}]{0,60}\}\}|%?\{[^{}]{0,60}\})(?=[a-z])/gi, "");
  return new Set([text, assembled]);
}

export function findActiveMarkup(text: string): ActiveMarkup[] {
  // A message that is nothing but an address usually ends up in a link.
  const whole = /^\s*[a-z]+:\S+$/i.test(text) && /[(,=`]/.test(text) ? activeAddress(text) : [];
  return [...whole, ...[...readings(text)].flatMap((reading) => [...inHtml(reading), ...inMarkdown(reading)])];
}
