import { append } from "../../model/collections.js";
import type { Editor, OpenFile, Replacement } from "../../model/editor.js";
import { applyEdits, type Edit, insertion } from "../../text/edit.js";
import { childElements, type Element, parseXml } from "../common/xml.js";
import { type Escaping, mapEditsToFile } from "../editing/escaping.js";
import { detectLineEnd, indentBefore } from "../editing/lines.js";
import { parseOnce } from "../editing/parse-once.js";
import { removeSpans } from "../editing/records.js";
import { setAttribute, setContent, writeWithElements, XML_TEXT } from "../editing/xml.js";
import { readInlineText } from "./inline.js";

const OPENING = String.raw`<(?:x|ph)\s{1,9}id="`;

/** `<x id="NAME"/>` reads `{NAME}`, so that its name can be mended like any other. */
const ESCAPING: Escaping = {
  special: new RegExp(`${XML_TEXT.special.source}|${OPENING}|(?<=${OPENING}[^"]{0,200})"(?:"[^"]*"|[^">])*/>`, "g"),
  read: (written) => (/^<[xp]/.test(written) ? "{" : written.startsWith('"') ? "}" : XML_TEXT.read(written)),
  write: XML_TEXT.write,
};

interface Segment {
  readonly unit: Element;
  /** In XLIFF 1.2, the unit itself. */
  readonly element: Element;
  readonly source: Element;
  readonly target: Element | undefined;
}

function unitsIn(parent: Element): Element[] {
  return childElements(parent).flatMap((child) => (/^(?:trans-)?unit$/.test(child.name) ? child : unitsIn(child)));
}

/** The segment of each unit that has just one, by the offsets at which an entry of it can stand. */
function segmentsIn(file: OpenFile): ReadonlyMap<number, Segment> {
  return parseOnce(file, unitsIn, () => {
    const segments = unitsIn(parseXml(file.text)).flatMap((unit) => {
      const [element, other] = unit.name === "unit" ? childElements(unit, "segment") : [unit];
      const [[source], [target]] = [childElements(element ?? unit, "source"), childElements(element ?? unit, "target")];
      return element && source && !other ? { unit, element, source, target } : [];
    });
    return new Map(
      segments.flatMap((it) => [it.source, it.target ?? it.source].map(({ start }) => [start, it] as const)),
    );
  });
}

/** How a `<source>` writes each placeholder and each tag of its text. */
function codesIn(text: string, parent: Element, codes = new Map<string, string[]>()): Map<string, string[]> {
  for (const element of childElements(parent)) {
    const { offset, start, end, after } = element;
    const [open = "", close] = readInlineText(
      { ...parent, children: [{ ...element, children: ["\0"] }] },
      new Map(),
    ).split("\0");
    append(codes, open, text.slice(offset, close === undefined ? after : start));
    if (close === undefined) continue;
    codesIn(text, element, codes);
    append(codes, close, text.slice(end, after));
  }
  codes.delete("");
  return codes;
}

function writeTarget(file: OpenFile, { entry, text }: Replacement): Edit[] {
  const { source, target } = segmentsIn(file).get(entry.start) ?? {};
  if (!source) return [];
  const content = writeWithElements(text, codesIn(file.text, source), XML_TEXT.write);
  if (target) return [setContent(target, content)];
  const indent = indentBefore(file.text, source.offset);
  const gap = indent === undefined ? "" : (detectLineEnd(file.text) ?? "") + indent;
  return [insertion(source.after, `${gap}<target>${content}</target>`)];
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

  replace: (file, replacements) => replacements.flatMap((replacement) => writeTarget(file, replacement)),

  markForReview: (file, entries) =>
    entries.flatMap(({ start }) => {
      const { unit, element, target } = segmentsIn(file).get(start) ?? {};
      if (!element || !target) return [];
      // In XLIFF 2.0, `translated` is the state before `reviewed`.
      return element === unit
        ? setAttribute(file.text, target, "state", "needs-review-translation")
        : setAttribute(file.text, element, "state", "translated");
    }),

  describe(file, { start }) {
    const { unit } = segmentsIn(file).get(start) ?? {};
    const notes = [unit, ...(unit ? childElements(unit, "notes") : [])].flatMap((it) =>
      it ? childElements(it, "note") : [],
    );
    return notes.map((note) => readInlineText(note, new Map())).join(" ") || undefined;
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
