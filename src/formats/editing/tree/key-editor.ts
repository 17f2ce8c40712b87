import { groupBy } from "../../../model/collections.js";
import type { Entry } from "../../../model/document.js";
import type { Addition, Editor, KeyEditor, OpenFile, Replacement } from "../../../model/editor.js";
import type { Edit } from "../../../text/edit.js";
import { commentAbove } from "../notes.js";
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

function replaceValues(file: OpenFile, replacements: readonly Replacement[], notation: Notation): Edit[] {
  if (!replacements[0]) return [];
  const target = getKeyTree(file, notation);
  const style = detectStyle(target, getKeyTree(replacements[0].sourceFile, notation), notation);
  return replacements.flatMap(({ entry, text }) => {
    const { field, wrapper } = target.nodes.get(entry.key) ?? {};
    const own = wrapper === undefined ? field : field?.inner?.fields.find(({ name }) => name === wrapper);
    if (!own) return [];
    const { start, end } = own.value;
    return { start, end, text: (start === end ? " " : "") + style.text(text) };
  });
}

/** A description stands beside the text, or in ARB under the key with an `@` before it, or else in a comment. */
function describe(file: OpenFile, { key }: Entry, notation: Notation): string | undefined {
  const { nodes } = getKeyTree(file, notation);
  const field = nodes.get(key)?.field;
  const beside = [field, nodes.get(`@${key}`)?.field].flatMap((it) => it?.inner?.fields ?? []);
  return beside.find(({ name }) => name === "description")?.text ?? (field && commentAbove(file.text, field.start));
}

/** Adds, removes and renames keys in any format that nests them. */
export function treeKeyEditor(notation: Notation): KeyEditor & Required<Pick<Editor, "replace">> {
  return {
    replace: (file, replacements) => replaceValues(file, replacements, notation),
    describe: (file, entry) => describe(file, entry, notation),
    remove: (file, entries) => removeKeys(getKeyTree(file, notation), entries),
    add: (file, additions, ranks) => addKeys(file, additions, ranks, notation),
    rename: (file, additions) => renameKeys(file, additions, notation),
  };
}
