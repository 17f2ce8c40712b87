/** The pieces of a declaration file. */

import type { Entry } from "../../model/document.js";
import type { MessageTree, TypingsInput } from "../../model/typings.js";
import { visible } from "../../text/quote.js";

/** The only way for repository text to get into the file. What an editor would not show is escaped too. */
export function literal(text: string): string {
  return visible(JSON.stringify(text));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function block(head: string, lines: readonly string[], end = "}"): string[] {
  return [`${head} {`, ...indented(lines), end];
}

/** `{ "a": string; "b"?: number }`. */
export function inlineObject(members: Iterable<readonly [name: string, type: string, isOptional?: boolean]>): string {
  const written = [...members].map(([name, type, isOptional]) => `${literal(name)}${isOptional ? "?" : ""}: ${type}`);
  return written.length > 0 ? `{ ${written.join("; ")} }` : "{}";
}

/** The members of an interface for a tree. A list's items are members too, unless it is written as a tuple. */
export function treeMembers(
  tree: MessageTree,
  leafType: (entry: Entry) => string,
  { listsAsTuples = false } = {},
): string[] {
  const write = (lead: string, node: Entry | MessageTree, end: string): string[] => {
    if (!(node instanceof Map)) return [`${lead}${leafType(node)}${end}`];
    const isTuple = listsAsTuples && node.size > 0 && [...node.keys()].every((name, index) => name === String(index));
    const inner = isTuple ? [...node.values()].flatMap((item) => write("", item, ",")) : members(node);
    return [`${lead}${isTuple ? "[" : "{"}`, ...indented(inner), `${isTuple ? "]" : "}"}${end}`];
  };
  const members = (group: MessageTree): string[] =>
    [...group].flatMap(([name, node]) => write(`${literal(name)}: `, node, ";"));
  return members(tree);
}

/** Each message with its key, whose parts are joined by dots. */
export function flattened(tree: MessageTree, prefix = ""): [key: string, entry: Entry][] {
  return [...tree].flatMap(([name, node]): [string, Entry][] =>
    node instanceof Map ? flattened(node, `${prefix}${name}.`) : [[prefix + name, node]],
  );
}

/** Of two messages with one key, the later is kept. */
export function merged(trees: Iterable<MessageTree>): MessageTree {
  const all: MessageTree = new Map();
  for (const [name, node] of [...trees].flatMap((tree) => [...tree])) {
    const earlier = all.get(name);
    all.set(name, earlier instanceof Map && node instanceof Map ? merged([earlier, node]) : node);
  }
  return all;
}

/**
 * One tree, for a library with no namespaces. The project's own code either puts each file under its name or merges
 * them all, and the keys that it asks for show which. Where they do not, `byDefault` applies.
 */
export function singleTree({ namespaces, usedKeys }: TypingsInput, byDefault: "nested" | "merged"): MessageTree {
  const flat = merged(namespaces.values());
  const nested = merged(
    [...namespaces].map(([name, tree]) =>
      name
        .split("/")
        .filter(Boolean)
        .reduceRight<MessageTree>((inner, outer) => new Map([[outer, inner]]), tree),
    ),
  );
  const hits = (tree: MessageTree): number => {
    const keys = new Set(flattened(tree).map(([key]) => key));
    return usedKeys.filter((key) => keys.has(key)).length;
  };
  const lead = hits(nested) - hits(flat);
  const isSelfNamed = [...namespaces].every(([name, tree]) => tree.size === 1 && tree.has(name));
  return lead > 0 || (lead === 0 && byDefault === "nested" && !isSelfNamed) ? nested : flat;
}

/** `export type Name = "a" | "b";`, a member on each line. There is at least one. */
export function unionType(name: string, members: readonly string[]): string[] {
  const lines = members.map((member, index) => `| ${literal(member)}${index === members.length - 1 ? ";" : ""}`);
  return [`export type ${name} =`, ...indented(lines)];
}
