import { groupBy } from "../../../model/collections.js";
import type { Addition, KeyEditor, OpenFile } from "../../../model/editor.js";
import type { Edit } from "../../../text/edit.js";
import { addKeys } from "./add.js";
import { detectNesting, keyPath, type PathSegment } from "./key-path.js";
import { getKeyTree, isShared, type KeyNode, pathToNode } from "./key-tree.js";
import type { Notation } from "./outline.js";
import { removeKeys } from "./remove.js";
import { detectStyle } from "./style.js";

function countMessages(node: KeyNode): number {
  return node.container ? node.children.reduce((count, child) => count + countMessages(child), 0) : 1;
}

/** The one level at which a key differs from a path, if there is just one. */
function soleDifference(
  node: KeyNode,
  path: readonly PathSegment[],
): { node: KeyNode; segment: PathSegment } | undefined {
  const lineage = pathToNode(node);
  if (lineage.length !== path.length) return undefined;
  const levels = lineage.map((level, depth) => ({ node: level, segment: path[depth] as PathSegment }));
  const [first, second] = levels.filter((level) => level.node.name !== level.segment.name);
  return second ? undefined : first;
}

/** Renames a message or a whole group in place, if every message in it moves alike and the new name is free. */
function renameKeys(file: OpenFile, additions: readonly Addition[], notation: Notation): Edit[] {
  if (!additions[0]) return [];
  const [target, sourceTree] = [getKeyTree(file, notation), getKeyTree(additions[0].sourceFile, notation)];
  const [style, nesting] = [detectStyle(target, sourceTree, notation), detectNesting(target, sourceTree)];
  const differences = additions.flatMap(({ source, sourceFile, entries }) =>
    entries.flatMap(({ key, origin }) => {
      const node = origin && target.nodes.get(origin.entry.key);
      const path = keyPath(key, source.entry.key, getKeyTree(sourceFile, notation), nesting);
      return (node && soleDifference(node, path)) ?? [];
    }),
  );
  return [...groupBy(differences, ({ node }) => node)].flatMap(([node, moves]) => {
    const { field, parent } = node;
    const segment = moves[0]?.segment;
    if (!field || !segment || !parent || parent.container?.isList || isShared(parent)) return [];
    const isWhole = moves.length === countMessages(node) && moves.every((move) => move.segment.name === segment.name);
    const isFree = !target.nodes.has(node.key.slice(0, node.key.length - node.name.length) + segment.name);
    return isWhole && isFree ? { start: field.start, end: field.keyEnd, text: style.key(segment) } : [];
  });
}

/** Adds, removes and renames keys in any format that nests them. */
export function treeKeyEditor(notation: Notation): KeyEditor {
  return {
    remove: (file, entries) => removeKeys(getKeyTree(file, notation), entries),
    add: (file, additions, ranks) => addKeys(file, additions, ranks, notation),
    rename: (file, additions) => renameKeys(file, additions, notation),
  };
}
