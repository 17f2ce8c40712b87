import type { Editor } from "../../model/editor.js";
import { applyEdits } from "../../text/edit.js";
import { childElements, type Element, parseXml } from "../common/xml.js";
import { type Escaping, mapEditsToFile } from "../editing/escaping.js";
import { removeSpans } from "../editing/records.js";
import { XML_TEXT } from "../editing/xml.js";

const OPENING = String.raw`<(?:x|ph)\s{1,9}id="`;

/** `<x id="NAME"/>` reads `{NAME}`, so that its name can be mended like any other. */
const ESCAPING: Escaping = {
  special: new RegExp(`${XML_TEXT.special.source}|${OPENING}|(?<=${OPENING}[^"]{0,200})"(?:"[^"]*"|[^">])*/>`, "g"),
  read: (written) => (/^<[xp]/.test(written) ? "{" : written.startsWith('"') ? "}" : XML_TEXT.read(written)),
  write: XML_TEXT.write,
};

function unitsIn(parent: Element): Element[] {
  return childElements(parent).flatMap((child) => (/^(?:trans-)?unit$/.test(child.name) ? child : unitsIn(child)));
}

/** New units are left to the tool that extracts them: their ids, states and notes follow its own rules. */
export const editor: Editor = {
  rewrite({ text }, entry, edits) {
    const written = mapEditsToFile(text, entry, entry.text, edits, ESCAPING);
    if (!entry.placeholders) return written;
    // Braces in the file are text. Only an element is a placeholder, though the two read alike.
    const value = applyEdits(text, written).slice(entry.start).split("</target>", 1)[0] ?? "";
    return [...entry.placeholders.keys()].some((name) => value.includes(`{${name}}`)) ? [] : written;
  },

  remove({ text }, entries) {
    const starts = new Set(entries.map(({ start }) => start));
    const holdsEntry = (element: Element): boolean =>
      starts.has(element.start) || childElements(element).some(holdsEntry);
    const units = unitsIn(parseXml(text)).filter(holdsEntry);
    return removeSpans(
      text,
      units.map(({ offset, after }) => ({ start: offset, end: after })),
    );
  },
};
