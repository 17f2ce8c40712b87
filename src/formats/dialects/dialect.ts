import type { Entry, ReadOptions } from "../../model/document.js";
import type { Group, Member, Node, Scalar } from "../../model/tree.js";

/** A convention for laying out messages in a tree, whether that is written in JSON, YAML or another format. */
export interface TreeDialect {
  /** Returns `undefined` for a tree that does not follow this convention. */
  unwrap(tree: Group, options: ReadOptions): Unwrapped | undefined;
  /**
   * A file of nothing but maps and texts is read without building a tree, unless a dialect answers true here.
   * A needless true only costs time. A dialect that needs a list or a number always answers false.
   */
  mayMatch(keys: FileKeys, options: ReadOptions): boolean;
}

/** A tree with its conventions taken off, so that what is left is keys and messages. */
export interface Unwrapped {
  readonly root: Group;
  readonly dialect?: string;
  /** The locale of the messages, where the tree names it. */
  readonly locale?: string;
  /** In a tree with a root for each locale, the messages of each. */
  readonly sections?: ReadonlyMap<string, Group>;
  /** The placeholders that are declared beside a message, by that message's node. */
  readonly placeholders?: ReadonlyMap<Node, ReadonlyMap<string, string>>;
  /** What the tree says about a message beside its text, by that message's node. */
  readonly details?: ReadonlyMap<Node, MessageDetails>;
  /** The tools that read this dialect accept comments in JSON. */
  readonly allowsComments?: boolean;
  /** The tree holds something other than messages. */
  readonly isForeign?: boolean;
}

export interface MessageDetails extends Pick<Entry, "flags" | "state"> {
  /** Texts among which the runtime picks one, each under its conditions. */
  readonly variants?: readonly { readonly name: string; readonly value: Scalar }[];
}

/** The keys of a file that has been read without a tree. */
export interface FileKeys {
  /** The dot-separated key of every text and every group. */
  readonly all: ReadonlySet<string>;
  /** The names of the groups at the top level. */
  readonly topGroups: readonly string[];
}

export function mapNode(members: Member[]): Group {
  return { kind: "map", members };
}

/** Whether more than half of the top-level groups have a member of this name. */
export function mostGroupsHave({ all, topGroups }: FileKeys, name: string): boolean {
  return topGroups.filter((group) => all.has(`${group}.${name}`)).length * 2 > topGroups.length;
}
