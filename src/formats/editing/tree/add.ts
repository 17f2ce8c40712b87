import { ancestorsOf } from "../../../model/catalog.js";
import { obtain } from "../../../model/collections.js";
import type { Addition, NewEntry, OpenFile, Ranks } from "../../../model/editor.js";
import { type Edit, insertion } from "../../../text/edit.js";
import { LIST_ITEM_FIELDS } from "../../dialects/go-i18n.js";
import { indentBefore, startOfLine } from "../lines.js";
import { placeByRank } from "../order.js";
import { addBlock, fillBlock } from "./blocks.js";
import { addBracketed, fillBracketed } from "./brackets.js";
import { detectNesting, keyPath, type PathSegment } from "./key-path.js";
import { getKeyTree, isShared, type KeyNode, type KeyTree } from "./key-tree.js";
import { blockField, bracketedValue, isList, type NewField } from "./new-field.js";
import type { Notation } from "./outline.js";
import { detectStyle, type Style } from "./style.js";

/** The new fields, by name, that each existing group of a file is to get. */
type Plan = Map<KeyNode, Map<string, NewField>>;

/** The file that gets the keys, the source file that serves as its example, and how the two are written. */
interface AddContext {
  readonly target: KeyTree;
  readonly source: KeyTree;
  readonly notation: Notation;
  readonly style: Style;
}

/** The field that holds a message's text, where the file keeps messages beside notes. An empty file follows its source. */
function findWrapper({ target, source }: AddContext): string | undefined {
  const { file, nodes } = target.file.document.entries.length > 0 ? target : source;
  const [first] = file.document.entries;
  return first && nodes.get(first.key)?.wrapper;
}

/** The value of an entry as it is written, with its later lines indented as if its key began the line. */
function copyValue({ entry, file }: NonNullable<NewEntry["origin"]>, notation: Notation): string | undefined {
  const { field } = getKeyTree(file, notation).nodes.get(entry.key) ?? {};
  if (!field) return undefined;
  const outdent = new RegExp(`(?<=[\r\n])[ \t]{0,${field.start - startOfLine(file.text, field.start)}}`, "g");
  return file.text.slice(field.value.start, field.value.end).replace(outdent, "") || "null";
}

/** Follows the path as far as the file has it, and plans the rest as new fields there. */
function planPath(
  plan: Plan,
  { root, nodes }: KeyTree,
  path: readonly PathSegment[],
  value: string,
  rank: number,
): void {
  let [node, depth] = [root, 0];
  for (const { name } of path.slice(0, -1)) {
    const child = nodes.get(node === root ? name : `${node.key}.${name}`);
    if (child?.parent !== node) break;
    [node, depth] = [child, depth + 1];
  }
  const holdsText = !node.container && node.field && node.field.text !== "";
  if (holdsText || isShared(node)) return;
  let fields = obtain(plan, node, () => new Map());
  for (const segment of path.slice(depth)) {
    const leaf = segment === path.at(-1) ? value : undefined;
    fields = obtain(fields, segment.name, () => ({ ...segment, rank, value: leaf, children: new Map() })).children;
  }
}

function planAdditions(additions: readonly Addition[], context: AddContext): Plan {
  const { target, notation, style } = context;
  const nesting = detectNesting(target, context.source);
  const wrapper = findWrapper(context);
  const wrapperPath = wrapper === undefined ? [] : [{ name: wrapper }];
  const plan: Plan = new Map();
  const planEntry = ({ source, sourceFile, rank }: Addition, { key, text, origin }: NewEntry): void => {
    const path = keyPath(key, source.entry.key, getKeyTree(sourceFile, notation), nesting);
    // A text is written in the file's own style, unless it needs the placeholders that are declared beside it.
    const isCopy = origin && (text === undefined || origin.entry.placeholders);
    const value = isCopy ? copyValue(origin, notation) : style.text(text ?? "");
    if (path.length === 0 || value === undefined) return;
    // A copied value brings its own wrapper.
    planPath(plan, target, isCopy ? path : [...path, ...wrapperPath], value, rank);
  };
  for (const addition of additions) for (const entry of addition.entries) planEntry(addition, entry);
  return plan;
}

/** Gives each group the rank of its first key, counting the keys that it is about to get. */
function withGroupRanks(ranks: Ranks, plan: Plan): Ranks {
  const all = new Map(ranks);
  const planned = [...plan].flatMap(([{ key }, fields]) =>
    [...fields.values()].map(({ rank }) => [`${key}.`, rank] as const),
  );
  for (const [key, rank] of [...ranks, ...planned]) {
    for (const group of ancestorsOf(key)) all.set(group, Math.min(rank, all.get(group) ?? rank));
  }
  return all;
}

/** In a file that is a list of messages, a key is written as an item that names it. */
function asListItem(field: NewField, { style, notation }: AddContext): NewField {
  const value = notation.isBlock && notation.bareKey.test(field.name) ? field.name : style.text(field.name);
  const id: NewField = { name: LIST_ITEM_FIELDS.id, rank: 0, value, children: new Map() };
  const fields = [id, { ...field, name: LIST_ITEM_FIELDS.text, written: undefined }];
  return { name: "", isIndex: true, rank: field.rank, children: new Map(fields.map((it) => [it.name, it])) };
}

/** Writes the first keys of a file that has none, below the locale's code if the source has its own there. */
function fillEmptyFile(fields: NewField[], { target, source, style, notation }: AddContext): Edit {
  const { text, token, locale } = target.file;
  const inMap = (all: NewField[]): Map<string, NewField> => new Map(all.map((field, at) => [String(at), field]));
  const top = source.root.field ? [{ name: token ?? locale ?? "", rank: 0, children: inMap(fields) }] : fields;
  const written = notation.isBlock
    ? top.map((field) => blockField(field, "", style)).join(style.eol)
    : bracketedValue({ children: inMap(top) }, "", style);
  if (target.top) return { start: target.top.start, end: target.top.end, text: written };
  const opening = text === "" && source.file.text.startsWith("---") ? "---" : "";
  return insertion(text.length, `${opening}${/[^\r\n]$/.test(text + opening) ? style.eol : ""}${written}${style.eol}`);
}

/** A list can only get new items at its end, and without a gap. */
function canInsert(node: KeyNode, fields: Map<string, NewField>): boolean {
  if (!node.parent) return true;
  const isIndexed = node.container?.isList ?? isList({ children: fields });
  return !isIndexed || [...fields.keys()].every((name, at) => name === String(node.children.length + at));
}

function insertFields(node: KeyNode, fields: NewField[], ranks: Ranks, { target, style }: AddContext): Edit[] {
  const { text } = target.file;
  const { container, field, children, parent } = node;
  if (container && children.length > 0) {
    const places = placeByRank(
      children.map(({ key }) => ranks.get(key)),
      fields,
    );
    return (container.isBlock ? addBlock : addBracketed)(text, container, places, style);
  }
  if (field && (parent?.container ?? target.top)?.isBlock) return fillBlock(text, field, fields, style);
  if (container) return [fillBracketed(text, container, fields, style)];
  if (!field) return [];
  const group = { children: new Map(fields.map((it) => [it.name, it])) };
  return [{ ...field.value, text: bracketedValue(group, indentBefore(text, field.start), style) }];
}

/** Adds keys, nested and written as the file's own are. */
export function addKeys(file: OpenFile, additions: readonly Addition[], ranks: Ranks, notation: Notation): Edit[] {
  if (!additions[0]) return [];
  const [target, source] = [getKeyTree(file, notation), getKeyTree(additions[0].sourceFile, notation)];
  const context = { target, source, notation, style: detectStyle(target, source, notation) };
  const plan = planAdditions(additions, context);
  const allRanks = withGroupRanks(ranks, plan);
  const isListOfMessages = (target.top?.fields.length ? target : source).top?.isList;
  const isEmptyFile = !target.top || (target.top.fields.length === 0 && (notation.isBlock || source.root.field));
  const fitInto = (node: KeyNode, field: NewField): NewField => {
    if (node === target.root) return isListOfMessages ? asListItem(field, context) : field;
    return node.container?.fields.length ? { ...field, isIndex: node.container.isList } : field;
  };
  return [...plan].flatMap(([node, planned]) => {
    if (!canInsert(node, planned)) return [];
    const fields = [...planned.values()].map((field) => fitInto(node, field));
    return isEmptyFile ? fillEmptyFile(fields, context) : insertFields(node, fields, allRanks, context);
  });
}
