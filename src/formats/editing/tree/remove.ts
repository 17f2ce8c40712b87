import { ancestorsOf } from "../../../model/catalog.js";
import type { Entry } from "../../../model/document.js";
import type { Edit, Span } from "../../../text/edit.js";
import { deleteLines } from "../lines.js";
import { fieldLines } from "./blocks.js";
import { removeBracketed } from "./brackets.js";
import type { KeyNode, KeyTree } from "./key-tree.js";
import { type Container, everyField, type Field } from "./outline.js";

/** Whether comments stand between the container's own fields. */
function hasComments(text: string, { start, end, fields }: Container): boolean {
  const gaps = [...fields, { start: end }].map((next, at) => text.slice(fields[at - 1]?.end ?? start, next.start));
  return gaps.some((gap) => /[/#]/.test(gap));
}

/** Removes the entries, and each group that would be left empty. */
export function removeKeys(
  { file: { text, document }, root }: KeyTree,
  entries: readonly Pick<Entry, "key">[],
): Edit[] {
  const keys = new Set(entries.map(({ key }) => key));
  const emptied = new Set([...keys].flatMap((key) => [...ancestorsOf(key)]));
  for (const { key } of document.entries)
    if (!keys.has(key)) for (const group of ancestorsOf(key)) emptied.delete(group);

  function isRemovable({ key, field, container, children }: KeyNode): boolean {
    if (!field || field.isShared) return false;
    if (!container || keys.has(key)) {
      const isAlias = field.text === undefined;
      return (
        (keys.has(key) || (isAlias && emptied.has(key))) && ![...everyField(field.inner)].some((it) => it.isShared)
      );
    }
    if (!emptied.has(key) || (!container.isBlock && hasComments(text, container))) return false;
    return children.every((child) => child.name === "<<" || isRemovable(child));
  }

  const lines: Span[] = [];
  function visit({ container, children, field, parent }: KeyNode): Edit[] {
    if (!container || field?.isShared) return [];
    const removed = new Set(children.filter(isRemovable));
    const edits = children.flatMap((child) => (removed.has(child) ? [] : visit(child)));
    // Taking an item out of a list would give the later ones other keys.
    const isShifting = container.isList && parent && children.slice(-removed.size).some((child) => !removed.has(child));
    if (removed.size === 0 || isShifting) return edits;
    const fields = container.fields.filter((_, at) => removed.has(children[at] as KeyNode));
    if (!container.isBlock) return [...edits, ...removeBracketed(text, container, new Set<Field>(fields))];
    for (const it of fields) lines.push(...fieldLines(text, it));
    return edits;
  }

  return [...visit(root), ...deleteLines(text, lines)];
}
