/** The only way for text to get into the page. */

import { visible } from "../../text/quote.js";
import { mapSentence, spanContent } from "../sentence.js";

/** Text that is HTML already. */
export class Markup {
  constructor(readonly source: string) {}
}

type Value = Markup | string | number | false | undefined | readonly Value[];

/** A template whose values are escaped, unless they are `Markup`. Attribute values must be quoted. */
export function html(literals: TemplateStringsArray, ...values: Value[]): Markup {
  return new Markup(literals.map((literal, index) => literal + toHtml(values[index])).join(""));
}

/** A sentence, with its code spans as code. */
export function sentence(text: string): Markup {
  return new Markup(mapSentence(text, toHtml, (span) => html`<code dir="auto">${spanContent(span)}</code>`.source));
}

/** JSON that cannot end the `<script>` element that holds it. */
export function embeddedJson(value: unknown): Markup {
  return new Markup(JSON.stringify(value).replaceAll("<", "\\u003c"));
}

function toHtml(value: Value): string {
  if (value instanceof Markup) return value.source;
  if (value === false || value === undefined) return "";
  if (typeof value === "object") return value.map(toHtml).join("");
  return visible(String(value)).replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}
