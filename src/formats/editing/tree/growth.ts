import { ancestorsOf } from "../../../model/catalog.js";
import { obtain } from "../../../model/collections.js";
import type { Addition, NewEntry, OpenFile, Ranks } from "../../../model/editor.js";
import { type Edit, insertion } from "../../../text/edit.js";
import { indentBefore, startOfLine } from "../lines.js";
import { placeByRank } from "../order.js";
import { addBlock, fillBlock } from "./blocks.js";
import { addBracketed, fillBracketed } from "./brackets.js";
import { nestingOf, pathOf, type Step } from "./key-path.js";
import { isShared, type KeyNode, type KeyTree, keyTreeOf } from "./key-tree.js";
import type { Notation } from "./outline.js";
import { blockField, bracketedValue, isList, type Sprout } from "./sprout.js";
import { type Style, styleOf } from "./style.js";

/** The sprouts that each group of a file is to get. */
type Buds = Map<KeyNode, Map<string, Sprout>>;

function firstWrapperOf({ file, nodes }: KeyTree): { name: string | undefined } | undefined {
  const [first] = file.document.entries;
  return first && { name: nodes.get(first.key)?.wrapper };
}

function writtenValueOf({ entry, file }: NonNullable<NewEntry["origin"]>, notation: Notation): string | undefined {
  const { field } = keyTreeOf(file, notation).nodes.get(entry.key) ?? {};
  if (!field) return undefined;
  const outdent = new RegExp(`(?<=[\r\n])[ \t]{0,${field.start - startOfLine(file.text, field.start)}}`, "g");
  return file.text.slice(field.value.start, field.value.end).replace(outdent, "") || "null";
}

/** Follows the path as far as the file has it, and hangs the rest there. */
function plant(buds: Buds, { root, nodes }: KeyTree, path: readonly Step[], value: string, rank: number): void {
  let [node, depth] = [root, 0];
  for (const { name } of path.slice(0, -1)) {
    const child = nodes.get(node === root ? name : `${node.key}.${name}`);
    if (child?.parent !== node) break;
    [node, depth] = [child, depth + 1];
  }
  const isTaken = !node.container && node.field && node.field.text !== "";
  if (isTaken || isShared(node)) return;
  let sprouts = obtain(buds, node, () => new Map());
  for (const step of path.slice(depth)) {
    const leaf = step === path.at(-1) ? value : undefined;
    sprouts = obtain(sprouts, step.name, () => ({ ...step, rank, value: leaf, children: new Map() })).children;
  }
}

function asListItem(sprout: Sprout, style: Style, notation: Notation): Sprout {
  const value = notation.isBlock && notation.bareKey.test(sprout.name) ? sprout.name : style.text(sprout.name);
  const id: Sprout = { name: "id", rank: 0, value, children: new Map() };
  const fields = [id, { ...sprout, name: "translation", written: undefined }];
  return { name: "", isIndex: true, rank: sprout.rank, children: new Map(fields.map((it) => [it.name, it])) };
}

/** The first keys of a file that has none, below the locale's code if the source has its own there. */
function beginning(target: KeyTree, source: KeyTree, sprouts: Sprout[], style: Style, notation: Notation): Edit {
  const { text, token, locale } = target.file;
  const inMap = (all: Sprout[]): Map<string, Sprout> => new Map(all.map((sprout, at) => [String(at), sprout]));
  const top = source.root.field ? [{ name: token ?? locale ?? "", rank: 0, children: inMap(sprouts) }] : sprouts;
  const written = notation.isBlock
    ? top.map((sprout) => blockField(sprout, "", style)).join(style.eol)
    : bracketedValue({ children: inMap(top) }, "", style);
  if (target.top) return { start: target.top.start, end: target.top.end, text: written };
  const opening = text === "" && source.file.text.startsWith("---") ? "---" : "";
  return insertion(text.length, `${opening}${/[^\r\n]$/.test(text + opening) ? style.eol : ""}${written}${style.eol}`);
}

/** A list can only grow at its end, and without a gap. */
function fits(node: KeyNode, sprouts: Map<string, Sprout>): boolean {
  if (!node.parent) return true;
  const isIndexed = node.container?.isList ?? isList({ children: sprouts });
  return !isIndexed || [...sprouts.keys()].every((name, at) => name === String(node.children.length + at));
}

function graft(text: string, node: KeyNode, sprouts: Sprout[], ranks: Ranks, style: Style, isInBlock: boolean): Edit[] {
  const { container, field, children } = node;
  if (container && children.length > 0) {
    const places = placeByRank(
      children.map(({ key }) => ranks.get(key)),
      sprouts,
    );
    return (container.isBlock ? addBlock : addBracketed)(text, container, places, style);
  }
  if (field && isInBlock) return fillBlock(text, field, sprouts, style);
  if (container || !field) return container ? [fillBracketed(text, container, sprouts, style)] : [];
  const group = { children: new Map(sprouts.map((sprout) => [sprout.name, sprout])) };
  return [{ ...field.value, text: bracketedValue(group, indentBefore(text, field.start), style) }];
}

/** Adds keys, nested and written as the file's own are. */
export function growth(file: OpenFile, additions: readonly Addition[], ranks: Ranks, notation: Notation): Edit[] {
  if (!additions[0]) return [];
  const [target, model] = [keyTreeOf(file, notation), keyTreeOf(additions[0].sourceFile, notation)];
  const [style, nesting] = [styleOf(target, model, notation), nestingOf(target, model)];
  const wrapper = (firstWrapperOf(target) ?? firstWrapperOf(model))?.name;
  const buds: Buds = new Map();
  for (const { source, sourceFile, entries, rank } of additions) {
    for (const { key, origin } of entries) {
      const path = pathOf(key, source.entry.key, keyTreeOf(sourceFile, notation), nesting);
      const value = origin ? writtenValueOf(origin, notation) : style.text("");
      if (path.length === 0 || value === undefined) continue;
      plant(buds, target, origin || wrapper === undefined ? path : [...path, { name: wrapper }], value, rank);
    }
  }
  const firstRanks = new Map(ranks);
  const coming = [...buds].flatMap(([{ key }, sprouts]) =>
    [...sprouts.values()].map(({ rank }) => [`${key}.`, rank] as const),
  );
  for (const [key, rank] of [...ranks, ...coming]) {
    for (const group of ancestorsOf(key)) firstRanks.set(group, Math.min(rank, firstRanks.get(group) ?? rank));
  }
  const isListed = (target.top?.fields.length ? target : model).top?.isList;
  return [...buds].flatMap(([node, planted]) => {
    if (!fits(node, planted)) return [];
    const sprouts = [...planted.values()].map((sprout) => {
      if (node === target.root) return isListed ? asListItem(sprout, style, notation) : sprout;
      return node.container?.fields.length ? { ...sprout, isIndex: node.container.isList } : sprout;
    });
    const isEmptyFile = !target.top || (target.top.fields.length === 0 && (notation.isBlock || model.root.field));
    if (isEmptyFile) return beginning(target, model, sprouts, style, notation);
    return graft(file.text, node, sprouts, firstRanks, style, (node.parent?.container ?? target.top)?.isBlock === true);
  });
}
