import type { Element } from "../common/xml.js";

export interface CompiledText {
  readonly text: string;
  /** What aapt2 would refuse in it. The runtime decides what that means, since other tools read such files too. */
  readonly flags: string[];
}

const TOKEN = /\\u[\da-fA-F]{0,4}|\\[\s\S]?|["']|[ \t\r\n]+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** A resource's text as aapt2 compiles it: escapes and quotes resolved, spaces collapsed, styling kept as tags. */
export function compileText(resource: Element): CompiledText {
  const flags = new Set<string>();
  let isQuoted = false;

  function resolveEscape(token: string, isAtEnd: boolean): string {
    if (token[1] !== "u") return ESCAPES[token.slice(1)] ?? token.slice(1);
    if (token.length === 6) return String.fromCharCode(Number.parseInt(token.slice(2), 16));
    if (!isAtEnd) flags.add("bad-escape");
    return token;
  }

  function resolve(token: string, index: number, chunk: string): string {
    if (token[0] === "\\") return resolveEscape(token, index + token.length === chunk.length);
    if (token === '"') {
      isQuoted = !isQuoted;
      return "";
    }
    if (isQuoted) return token;
    if (token !== "'") return " ";
    flags.add("bare-apostrophe");
    return token;
  }

  function compileContent({ children }: Element): string {
    const parts = children.map((child) => {
      if (typeof child === "string") return child.replace(TOKEN, resolve);
      // `<xliff:g>` only speaks to translators.
      if (child.name === "g") return compileContent(child);
      // A styling tag ends a quoted run, as does its end tag.
      isQuoted = false;
      const inner = compileContent(child);
      isQuoted = false;
      return child.children.length === 0 ? `<${child.name}/>` : `<${child.name}>${inner}</${child.name}>`;
    });
    return parts.join("");
  }

  const text = compileContent(resource);
  return { text: text.replace(/^ | $/g, ""), flags: [...flags] };
}
