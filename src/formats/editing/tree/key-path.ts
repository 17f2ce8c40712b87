import { type KeyNode, type KeyTree, pathToNode } from "./key-tree.js";

/** One level of a key. */
export interface PathSegment {
  readonly name: string;
  /** It is an index into a list. */
  readonly isIndex?: boolean;
  /** What the source writes after the name and is no part of the key, such as `(rich)`. */
  readonly modifiers?: string;
  /** How the source writes it. */
  readonly written?: string;
}

/** How a translation spreads a dotted key over levels, compared with its source. */
export type Nesting = "same" | "flat" | "nested";

function pathSegments(node: KeyNode, { file, root }: KeyTree): PathSegment[] {
  return pathToNode(node).map(({ name, parent, field }) => ({
    name,
    modifiers: field?.name.slice(name.length),
    isIndex: parent !== root && parent?.container?.isList,
    written: file.text.slice(field?.start, field?.keyEnd),
  }));
}

/** For a key that is not written out by itself, though the groups around it may be. */
function splitKey(key: string, { nodes }: KeyTree): PathSegment[] {
  return key.split(".").map((name, depth, names) => {
    const node = nodes.get(names.slice(0, depth + 1).join("."));
    return { name, modifiers: node?.field?.name.slice(node.name.length) };
  });
}

function hasGroups({ root }: KeyTree): boolean {
  return root.children.some(({ container }) => container && !container.isList);
}

export function detectNesting(target: KeyTree, source: KeyTree): Nesting {
  const dotted = target.file.document.entries.flatMap(({ key }) => (key.includes(".") && target.nodes.get(key)) || []);
  const differences = dotted.flatMap((node) => {
    const counterpart = source.nodes.get(node.key);
    return counterpart ? Math.sign(pathToNode(node).length - pathToNode(counterpart).length) : [];
  });
  if (differences.length > 0) {
    const mean = differences.reduce((sum, difference) => sum + difference) / differences.length;
    return Math.abs(mean) <= 0.5 ? "same" : mean < 0 ? "flat" : "nested";
  }
  // With no dotted key in common, the files are compared by whether they have groups at all.
  if (!dotted.some(({ key }) => !key.includes(" ")) || hasGroups(target) === hasGroups(source)) return "same";
  return hasGroups(target) ? "nested" : "flat";
}

function joinNames(segments: readonly PathSegment[]): string {
  return segments.map(({ name }) => name).join(".");
}

/** The levels of `key`, which is `sourceKey` or another plural form of it. Empty where they cannot be worked out. */
export function keyPath(key: string, sourceKey: string, source: KeyTree, nesting: Nesting): PathSegment[] {
  const node = source.nodes.get(sourceKey);
  // A key that comes from an alias is not written out, so that a number in it may or may not be an index.
  if (!node && /\.\d+(?:\.|$)/.test(sourceKey)) return [];
  const segments: PathSegment[] = node ? pathSegments(node, source) : splitKey(sourceKey, source);
  const kept = segments.filter((_, at) => `${key}.`.startsWith(`${joinNames(segments.slice(0, at + 1))}.`));
  const rest = key.slice(kept.length > 0 ? joinNames(kept).length + 1 : 0);
  const path = rest === "" && kept.length > 0 ? kept : [...kept, { name: rest }];
  if (nesting === "same") return path;
  if (nesting === "nested") {
    const isSentence = (name: string): boolean => /\s|^\.|\.\.|\.$/.test(name);
    return path.flatMap((segment) =>
      segment.name.includes(".") && !isSentence(segment.name)
        ? segment.name.split(".").map((name) => ({ name }))
        : segment,
    );
  }
  const firstIndex = path.findIndex(({ isIndex }) => isIndex);
  const joined = firstIndex === -1 ? path : path.slice(0, firstIndex);
  return [{ name: joinNames(joined) }, ...path.slice(joined.length)];
}
