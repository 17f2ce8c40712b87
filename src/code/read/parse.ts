import { type Comment, type Node, type Program, parseSync, rawTransferSupported } from "oxc-parser";
import { forEachChild } from "./ast.js";

export type Language = "js" | "ts" | "tsx";

export interface Parsed {
  readonly program: Program;
  readonly comments: readonly Comment[];
}

export class ParseError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** A `.js` file may hold JSX, and most Flow annotations read as TypeScript. */
const DIALECTS = { js: ["jsx", "tsx"], ts: ["ts"], tsx: ["tsx"] } as const;

let canTransferRaw = rawTransferSupported();

function parseAs(lang: "jsx" | "ts" | "tsx", code: string) {
  const options = { lang, preserveParens: false };
  if (canTransferRaw) {
    try {
      return parseSync("source", code, { ...options, rawTransfer: true });
    } catch (error) {
      if (error instanceof RangeError && error.message.includes("call stack")) throw error;
      // The fast path reserves gigabytes of address space, which a capped process may be refused.
      canTransferRaw = false;
    }
  }
  return parseSync("source", code, options);
}

/** Parses code that starts `offset` characters into its file. Errors that the parser recovers from are let pass. */
export function parseCode(code: string, language: Language, offset = 0): Parsed {
  let failure: ParseError | undefined;
  for (const lang of DIALECTS[language]) {
    const { program, comments, errors } = parseAs(lang, code);
    const [error] = errors;
    if (error && program.body.length === 0) {
      failure ??= new ParseError(error.message, offset + (error.labels[0]?.start ?? 0));
      continue;
    }
    if (offset === 0) return { program, comments };
    shift(program, offset);
    return { program, comments: comments.map((c) => ({ ...c, start: c.start + offset, end: c.end + offset })) };
  }
  throw failure;
}

function shift(root: Node, offset: number): void {
  // A shorthand property can share one node between its key and its value.
  const shifted = new Set<Node>();
  const visit = (node: Node): void => {
    if (shifted.has(node)) return;
    shifted.add(node);
    node.start += offset;
    node.end += offset;
    forEachChild(node, visit);
  };
  visit(root);
}
