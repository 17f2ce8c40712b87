import type { Element } from "../common/xml.js";

export interface CompiledText {
  readonly text: string;
  /** What aapt2 would refuse in it. The syntax decides what that means, since other tools read such files too. */
  readonly flags: string[];
}

const TOKEN = /\\u[\da-fA-F]{0,4}|\\[\s\S]?|["']|[ \t\r\n]+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** A resource's text as aapt2 compiles it: escapes and quotes resolved, spaces collapsed, styling kept as tags. */
export function compiledTextOf(resource: Element): CompiledText {
  const flags = new Set<string>();
  let isQuoted = false;

  function resolve(token: string, index: number, run: string): string {
    if (token === '"') {
      isQuoted = !isQuoted;
      return "";
    }
    if (token === "'" && !isQuoted) flags.add("bare-apostrophe");
    if (token[0] !== "\\") return token === "'" || isQuoted ? token : " ";
    if (token[1] !== "u") return ESCAPES[token.slice(1)] ?? token.slice(1);
    if (token.length < 6 && index + token.length < run.length) flags.add("bad-escape");
    return token.length < 6 ? token : String.fromCharCode(Number.parseInt(token.slice(2), 16));
  }

  function contentOf({ children }: Element): string {
    const parts = children.map((child) => {
      if (typeof child === "string") return child.replace(TOKEN, resolve);
      // `<xliff:g>` only speaks to translators.
      if (child.name === "g") return contentOf(child);
      // A styling tag ends a quoted run, as does its end tag.
      isQuoted = false;
      const inner = contentOf(child);
      isQuoted = false;
      return child.children.length === 0 ? `<${child.name}/>` : `<${child.name}>${inner}</${child.name}>`;
    });
    return parts.join("");
  }

  const text = contentOf(resource);
  return { text: text.replace(/^ | $/g, ""), flags: [...flags] };
}
