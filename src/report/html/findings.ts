import type { Finding } from "../../model/finding.js";
import { counted, thousands } from "../../text/phrases.js";
import { clip, visible } from "../../text/quote.js";
import { mostUrgentFirst } from "../groups.js";
import type { Links } from "../links.js";
import { spanContent, splitSentence } from "../sentence.js";
import { embeddedJson, html, type Markup } from "./markup.js";

/** Lets a filter choose the findings that have no namespace; an empty value would choose all. */
export const NO_NAMESPACE = "(none)";
const LONGEST_TEXT = 1000;
const FILTERS = { severity: "Severity", rule: "Rule", locale: "Locale", catalog: "Catalog", namespace: "Namespace" };

const TABLE_PARTS = html`<thead><tr><th scope="col">Finding</th><th scope="col">Source</th><th scope="col">Translation</th></tr></thead><tbody></tbody>`;

/** What most needs mending stands before everything that only informs. The script fills in the first few rows. */
export function errorsSection(findings: readonly Finding[]): Markup | false {
  const count = findings.filter(({ severity }) => severity === "error").length;
  if (count === 0) return false;
  return html`<section aria-labelledby="errors-title"><h2 id="errors-title">${counted(count, "error")}</h2>
<table id="errors" class="list findings">${TABLE_PARTS}</table>
<p class="more"><button type="button" id="all-errors" hidden>Show all ${thousands(count)}</button></p></section>`;
}

/** The controls and the data. `assets/report/page.js` fills in the rows, a page at a time. */
export function findingsSection(findings: readonly Finding[], links: Links, isFiltered: boolean): Markup {
  const heading = html`<h2 id="findings-title" tabindex="-1">Findings</h2>`;
  if (findings.length === 0)
    return html`<section>${heading}<p>${isFiltered ? "The filter leaves none." : "No problems."}</p></section>`;
  const select = ([name, label]: [string, string]) =>
    html`<label>${label}<select name="${name}"><option value="">All</option></select></label>`;
  return html`<section aria-labelledby="findings-title">${heading}
<noscript><p>The list of findings needs JavaScript.</p></noscript>
<form id="filters" role="search"><label class="search">Search<input name="search" type="search" dir="auto" placeholder="Key, text or file (press /)" autocomplete="off"></label>
${Object.entries(FILTERS).map(select)}<button type="reset">Clear</button></form>
<div class="pager"><p id="count" role="status"></p>
<button type="button" id="previous">Previous</button><button type="button" id="next">Next</button></div>
<table id="findings" class="list findings">${TABLE_PARTS}</table>
<script type="application/json" id="data">${embeddedJson(pack(mostUrgentFirst(findings), links))}</script></section>`;
}

/**
 * A large project says the same few things many times, so each distinct string is stored once. A row is its line, the
 * index of a string for each of `fields`, and then those of its message's pieces, as `splitSentence` gives them.
 */
function pack(findings: readonly Finding[], links: Links): object {
  const indices = new Map([["", 0]]);
  const indexOf = (text = ""): number => {
    if (!indices.has(text)) indices.set(text, indices.size);
    return indices.get(text) as number;
  };
  const fields = [...Object.keys(FILTERS), "filePath", "key", "help", "sourceText", "translationText"] as Field[];
  const rows = findings.map((finding) => [
    finding.line,
    ...fields.map((field) => indexOf(field === "namespace" ? finding.namespace || NO_NAMESPACE : finding[field])),
    ...splitSentence(finding.message).map((piece, index) => indexOf(index % 2 === 0 ? piece : spanContent(piece))),
  ]);
  // A relative link would lead nowhere once the page is moved.
  const addresses = [...new Set(findings.map(({ filePath }) => filePath))]
    .map((path) => [indexOf(path), links.file(path, 1).replace(/#.*/, "")] as const)
    .filter(([, address]) => /^https?:\/\//.test(address));
  const strings = [...indices.keys()].map((text) => visible(clip(text, LONGEST_TEXT)));
  return { fields, strings, rows, addresses };
}

type Field = keyof typeof FILTERS | "filePath" | "key" | "help" | "sourceText" | "translationText";
