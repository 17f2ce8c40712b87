import type { Element } from "../common/xml.js";

/** Elements that stand for one piece of the original's code, in XLIFF 1.2 and 2.0. */
const STANDALONE = new Set(["x", "ph", "bx", "ex", "bpt", "ept", "it", "sc", "ec"]);
const PAIRED = new Set(["g", "pc"]);

/**
 * The text of a `<source>` or `<target>`, with each placeholder as `{ID}` and each pair of codes as a tag.
 * `placeholders` gains the names, with what they stand for.
 */
export function inlineTextOf({ children }: Element, placeholders: Map<string, string>): string {
  function placeholder(id: string, meaning = ""): string {
    const name = id.replace(/\W/g, "_");
    placeholders.set(name, meaning);
    return `{${name}}`;
  }

  const parts = children.map((child) => {
    if (typeof child === "string") return child;
    const { name, attributes } = child;
    const { id = attributes.startRef ?? name, equiv, equivStart, equivEnd, hex = "" } = attributes;
    // In XLIFF 2.0, Angular numbers the codes of each text afresh and names them in `equiv`.
    if (STANDALONE.has(name)) {
      return placeholder(equiv && /^[A-Z_]\w*$/i.test(equiv) ? equiv : id, attributes["equiv-text"] ?? attributes.disp);
    }
    if (name === "cp") return /^[\da-f]{1,4}$/i.test(hex) ? String.fromCharCode(Number.parseInt(hex, 16)) : "";
    const inner = inlineTextOf(child, placeholders);
    if (!PAIRED.has(name)) return inner;
    if (equivStart && equivEnd) return placeholder(equivStart) + inner + placeholder(equivEnd);
    const tag = /^\d{1,4}$/.test(id) ? id : `${name}-${id.replace(/\W/g, "_").slice(0, 30)}`;
    return `<${tag}>${inner}</${tag}>`;
  });
  return parts.join("");
}
