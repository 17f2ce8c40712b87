import { groupBy } from "../../../model/collections.js";
import type { Addition, KeyEditor, OpenFile } from "../../../model/editor.js";
import type { Edit } from "../../../text/edit.js";
import { growth } from "./growth.js";
import { nestingOf, pathOf, type Step } from "./key-path.js";
import { isShared, type KeyNode, keyTreeOf, lineageOf } from "./key-tree.js";
import type { Notation } from "./outline.js";
import { removal } from "./removal.js";
import { styleOf } from "./style.js";

function messagesIn(node: KeyNode): number {
  return node.container ? node.children.reduce((count, child) => count + messagesIn(child), 0) : 1;
}

/** The one level at which a key differs from a path, if there is just one. */
function soleDifference(node: KeyNode, path: readonly Step[]): { node: KeyNode; step: Step } | undefined {
  const lineage = lineageOf(node);
  if (lineage.length !== path.length) return undefined;
  const levels = lineage.map((level, depth) => ({ node: level, step: path[depth] as Step }));
  const [first, second] = levels.filter((level) => level.node.name !== level.step.name);
  return second ? undefined : first;
}

/** A message or a whole group gets a new name, where all that is in it moves alike and the name is free. */
function renaming(file: OpenFile, additions: readonly Addition[], notation: Notation): Edit[] {
  if (!additions[0]) return [];
  const [target, model] = [keyTreeOf(file, notation), keyTreeOf(additions[0].sourceFile, notation)];
  const [style, nesting] = [styleOf(target, model, notation), nestingOf(target, model)];
  const differences = additions.flatMap(({ source, sourceFile, entries }) =>
    entries.flatMap(({ key, origin }) => {
      const node = origin && target.nodes.get(origin.entry.key);
      const path = pathOf(key, source.entry.key, keyTreeOf(sourceFile, notation), nesting);
      return (node && soleDifference(node, path)) ?? [];
    }),
  );
  return [...groupBy(differences, ({ node }) => node)].flatMap(([node, moves]) => {
    const { field, parent } = node;
    const step = moves[0]?.step;
    if (!field || !step || !parent || parent.container?.isList || isShared(parent)) return [];
    const isWhole = moves.length === messagesIn(node) && moves.every((move) => move.step.name === step.name);
    const isFree = !target.nodes.has(node.key.slice(0, node.key.length - node.name.length) + step.name);
    return isWhole && isFree ? { start: field.start, end: field.keyEnd, text: style.key(step) } : [];
  });
}

/** For any format of nested keys. */
export function treeKeys(notation: Notation): KeyEditor {
  return {
    remove: (file, entries) => removal(keyTreeOf(file, notation), entries),
    add: (file, additions, ranks) => growth(file, additions, ranks, notation),
    rename: (file, additions) => renaming(file, additions, notation),
  };
}
