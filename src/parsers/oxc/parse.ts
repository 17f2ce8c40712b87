import { type Comment, type Node, type ParseResult, type Program, parseSync, rawTransferSupported } from "oxc-parser";
import { forEachChild } from "./ast.js";

export type ScriptKind = "js" | "ts" | "tsx";
type Grammar = "jsx" | "ts" | "tsx";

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
const GRAMMARS = { js: ["jsx", "tsx"], ts: ["ts"], tsx: ["tsx"] } as const;

/** The fast way to get a tree reserves gigabytes of address space, which a capped process may be refused. */
const CAN_TRANSFER_RAW = rawTransferSupported() && parseRaw("jsx", "") !== undefined;

function parseRaw(lang: Grammar, code: string): ParseResult | undefined {
  const options = { lang, preserveParens: false, rawTransfer: true };
  try {
    return parseSync("source", code, options);
  } catch (error) {
    if (error instanceof RangeError && error.message.includes("call stack")) throw error;
    return undefined;
  }
}

function parseAs(lang: Grammar, code: string): ParseResult {
  return (CAN_TRANSFER_RAW && parseRaw(lang, code)) || parseSync("source", code, { lang, preserveParens: false });
}

/** Parses code that starts `offset` characters into its file. Errors that the parser recovers from are let pass. */
export function parseCode(code: string, kind: ScriptKind, offset = 0): Parsed {
  let failure: ParseError | undefined;
  for (const lang of GRAMMARS[kind]) {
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
