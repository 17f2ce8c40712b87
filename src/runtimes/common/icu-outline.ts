import { LIMITS } from "../../model/limits.js";
import type { Span } from "../../text/edit.js";

export interface Word extends Span {
  readonly text: string;
}

/** `{name}`, `{name, type}` or `{name, type, label {…} label {…}}`. */
export interface Argument extends Span {
  readonly name: Word;
  readonly type: Word | undefined;
  readonly labels: readonly Word[];
}

const BRANCHING = /\{[^{},]{1,60},[^{},]{1,40},[^{}]{1,200}\{/;
const BRACE = /'[{}]'|[{}]/g;

export function hasBranches(text: string): boolean {
  return BRANCHING.test(text);
}

/**
 * The arguments of an ICU message, outer ones first; none where its braces do not pair up. Unlike a parser it takes
 * any word for a name or a keyword, and lets no apostrophe hide an argument, since those are the faults to be repaired.
 */
export function argumentsIn(text: string): Argument[] {
  const found: Argument[] = [];
  let at = 0;

  function wordBefore(stops: string): Word {
    const from = at;
    while (at < text.length && !stops.includes(text.charAt(at))) at++;
    const written = text.slice(from, at);
    const start = at - written.trimStart().length;
    return { text: written.trim(), start, end: start + written.trim().length };
  }

  function take(char: string): boolean {
    return text[at] === char && ++at > 0;
  }

  function argument(depth: number): boolean {
    const start = at++;
    const name = wordBefore(",{}");
    const type = take(",") ? wordBefore(",{}") : undefined;
    const labels: Word[] = [];
    if (type && take(",")) {
      at += /^\s{0,9}offset:\s{0,9}\d{1,9}/.exec(text.slice(at, at + 40))?.[0].length ?? 0;
      for (let label = wordBefore("{}"); take("{"); label = wordBefore("{}")) {
        labels.push(label);
        if (!message(depth + 1) || !take("}")) return false;
      }
    }
    found.push({ start, end: at + 1, name, type, labels });
    return take("}");
  }

  /** Stops before the brace that closes it. */
  function message(depth: number): boolean {
    if (depth > LIMITS.messageDepth) return false;
    for (;;) {
      BRACE.lastIndex = at;
      const brace = BRACE.exec(text);
      at = brace?.index ?? text.length;
      if (!brace || brace[0] === "}") return true;
      if (brace[0] !== "{") at += brace[0].length;
      else if (!argument(depth)) return false;
    }
  }

  return message(0) && at === text.length ? found.sort((one, other) => one.start - other.start) : [];
}
