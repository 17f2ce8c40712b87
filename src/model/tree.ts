import { LineIndex } from "../text/position.js";
import { type Document, unreadable } from "./document.js";
import { LIMITS } from "./limits.js";

/** What JSON, YAML and their kin have in common. Offsets are into the decoded file. */
export type Node = Scalar | Group;

export interface Scalar {
  readonly kind: "text" | "data" | "null";
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface Group {
  readonly kind: "map" | "list";
  /** In file order, repeated names included. A list's members are named by index. */
  readonly members: Member[];
}

export interface Member {
  readonly name: string;
  /** Where the name stands; in a list, the value. */
  readonly start: number;
  readonly value: Node;
  /** It defines a YAML anchor, on its value or further down. */
  readonly holdsAnchor?: true;
}

export function isGroup(node: Node): node is Group {
  return node.kind === "map" || node.kind === "list";
}

export function membersOf(node: Node | undefined): readonly Member[] {
  return node?.kind === "map" ? node.members : [];
}

/** The text of a scalar member. */
export function textOf(node: Node, name: string): string | undefined {
  const member = memberOf(node, name);
  return member && !isGroup(member) ? member.text : undefined;
}

export function memberOf(node: Node, name: string): Node | undefined {
  return node.kind === "map" ? node.members.findLast((member) => member.name === name)?.value : undefined;
}

/** Thrown inside a reader to leave its recursion; `catchFault` turns it into a value. */
export class ParseFault extends Error {
  constructor(
    readonly offset: number,
    cause: string,
    readonly remedy: string,
  ) {
    super(cause);
  }
}

export function tooDeep(offset: number): ParseFault {
  const cause = `The file is nested more deeply than the limit of ${LIMITS.fileDepth} levels`;
  return new ParseFault(offset, cause, "Flatten its groups.");
}

export function tooLong(offset: number): ParseFault {
  const cause = `A group's key is longer than the limit of ${LIMITS.groupKeyLength} characters`;
  return new ParseFault(offset, cause, "Shorten its name.");
}

export function catchFault(text: string, read: () => Document): Document {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ParseFault)) throw error;
    return unreadable(new LineIndex(text).positionAt(error.offset), error.message, error.remedy);
  }
}
