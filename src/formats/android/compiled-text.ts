import type { Element } from "../common/xml.js";

export interface CompiledText {
  readonly text: string;
  /** Set where it has a link: the same text, with each `href` kept. */
  readonly linkedText: string | undefined;
  /** What aapt2 would refuse in it. The runtime decides what that means, since other tools read such files too. */
  readonly flags: string[];
}

const TOKEN = /\\u[\da-fA-F]{0,4}|\\[\s\S]?|["']|[ \t\r\n]+/g;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", t: "\t" };

/** A resource's text as aapt2 compiles it: escapes and quotes resolved, spaces collapsed, styling kept as tags. */
export function compileText(resource: Element): CompiledText {
  const flags = new Set<string>();
  let isQuoted = false;
  let hasLink = false;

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

  function compileContent({ children }: Element, keepsLinks: boolean): string {
    const parts = children.map((child) => {
      if (typeof child === "string") return child.replace(TOKEN, resolve);
      // `<xliff:g>` only speaks to translators.
      if (child.name === "g") return compileContent(child, keepsLinks);
      // A styling tag ends a quoted run, as does its end tag.
      isQuoted = false;
      const inner = compileContent(child, keepsLinks);
      isQuoted = false;
      const { href } = child.attributes;
      hasLink ||= href !== undefined;
      const start = keepsLinks && href ? `${child.name} href="${href.replaceAll('"', "%22")}"` : child.name;
      return child.children.length === 0 ? `<${start}/>` : `<${start}>${inner}</${child.name}>`;
    });
    return parts.join("");
  }

  function compile(keepsLinks: boolean): string {
    isQuoted = false;
    return compileContent(resource, keepsLinks).replace(/^ | $/g, "");
  }

  const text = compile(false);
  return { text, linkedText: hasLink ? compile(true) : undefined, flags: [...flags] };
}
