import type { Element } from "../common/xml.js";

/** Elements that stand for one piece of the original's code, in XLIFF 1.2 and 2.0. */
const STANDALONE = new Set(["x", "ph", "bx", "ex", "bpt", "ept", "it", "sc", "ec"]);
const PAIRED = new Set(["g", "pc"]);

type Placeholders = Map<string, string>;

function addPlaceholder(placeholders: Placeholders, id: string, meaning = ""): string {
  const name = id.replace(/\W/g, "_");
  placeholders.set(name, meaning);
  return `{${name}}`;
}

/** `<cp>` stands for a character that XML cannot hold. */
function readCodePoint({ attributes: { hex = "" } }: Element): string {
  return /^[\da-f]{1,4}$/i.test(hex) ? String.fromCharCode(Number.parseInt(hex, 16)) : "";
}

function readInlineElement(element: Element, placeholders: Placeholders): string {
  const { name, attributes } = element;
  const { id = attributes.startRef ?? name, equiv, equivStart, equivEnd } = attributes;
  if (STANDALONE.has(name)) {
    // In XLIFF 2.0, Angular numbers the codes of each text afresh and names them in `equiv`.
    const ownName = equiv && /^[A-Z_]\w*$/i.test(equiv) ? equiv : id;
    return addPlaceholder(placeholders, ownName, attributes["equiv-text"] ?? attributes.disp);
  }
  if (name === "cp") return readCodePoint(element);
  const inner = readInlineText(element, placeholders);
  if (!PAIRED.has(name)) return inner;
  if (equivStart && equivEnd) {
    return addPlaceholder(placeholders, equivStart) + inner + addPlaceholder(placeholders, equivEnd);
  }
  const tag = /^\d{1,4}$/.test(id) ? id : `${name}-${id.replace(/\W/g, "_").slice(0, 30)}`;
  return `<${tag}>${inner}</${tag}>`;
}

/**
 * The text of a `<source>` or `<target>`, with each placeholder as `{ID}` and each pair of codes as a tag.
 * The names are added to `placeholders`, with what they stand for.
 */
export function readInlineText({ children }: Element, placeholders: Placeholders): string {
  return children.map((child) => (typeof child === "string" ? child : readInlineElement(child, placeholders))).join("");
}
