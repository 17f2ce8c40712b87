import type { Entry } from "../../../model/document.js";
import type { OpenFile } from "../../../model/editor.js";
import { normalizeLocale } from "../../../model/locale.js";
import { LIST_ITEM_FIELDS } from "../../dialects/go-i18n.js";
import { SLANG, withoutModifiers } from "../../dialects/slang.js";
import { parseOnce } from "../parse-once.js";
import type { Container, Field, Notation } from "./outline.js";

/** A field under the key that a reader gives it. */
export interface KeyNode {
  readonly key: string;
  readonly name: string;
  readonly parent: KeyNode | undefined;
  /** The root has one only where the messages stand below their locale's code. */
  readonly field: Field | undefined;
  /** What holds its children. Absent for a message. */
  readonly container: Container | undefined;
  readonly children: KeyNode[];
  /** For a message that stands beside notes, the field with its text, such as `defaultMessage`. */
  readonly wrapper?: string;
}

export interface KeyTree {
  readonly file: OpenFile;
  readonly top: Container | undefined;
  readonly root: KeyNode;
  /** By key. Where a key is written twice, this holds the later one. */
  readonly nodes: ReadonlyMap<string, KeyNode>;
}

/** In a file that is a list of messages, each item is taken for a field that is named by its id. */
function asNamed(item: Field): Field {
  const fieldNamed = (wanted: string): Field | undefined => item.inner?.fields.find(({ name }) => name === wanted);
  const { value, inner } = fieldNamed(LIST_ITEM_FIELDS.text) ?? item;
  return { ...item, name: fieldNamed(LIST_ITEM_FIELDS.id)?.text ?? item.name, value, inner };
}

function buildKeyTree(file: OpenFile, notation: Notation): KeyTree {
  const top = notation.outline(file.text);
  const { entries, locale, dialect } = file.document;
  const byKey = new Map<string, Entry>(entries.map((entry) => [entry.key, entry]));
  const nodes = new Map<string, KeyNode>();

  function addChildren(parent: KeyNode, prefix: string): void {
    for (const written of parent.container?.fields ?? []) {
      const field = parent.container === top && top?.isList ? asNamed(written) : written;
      const name = dialect === SLANG ? withoutModifiers(field.name) : field.name;
      const key = prefix + name;
      const entry = byKey.get(key);
      const wrapper = entry && field.inner?.fields.find(({ value }) => value.start === entry.start)?.name;
      const container = wrapper === undefined ? field.inner : undefined;
      const node = { key, name, parent, field, container, children: [], wrapper };
      parent.children.push(node);
      nodes.set(key, node);
      addChildren(node, `${key}.`);
    }
  }

  const field = locale
    ? top?.fields.findLast(({ name }) => !byKey.has(name) && normalizeLocale(name.replace(/^:/, "")) === locale)
    : undefined;
  const root = { key: "", name: "", parent: undefined, field, container: field ? field.inner : top, children: [] };
  addChildren(root, "");
  return { file, top, root, nodes };
}

export function getKeyTree(file: OpenFile, notation: Notation): KeyTree {
  return parseOnce(file, notation, () => buildKeyTree(file, notation));
}

/** The node and those above it, outermost first, without the root. */
export function pathToNode(node: KeyNode): KeyNode[] {
  return node.parent ? [...pathToNode(node.parent), node] : [];
}

/** Whether a change to the node, or below it, would show at other keys too. */
export function isShared(node: KeyNode | undefined): boolean {
  return node !== undefined && (node.field?.isShared === true || isShared(node.parent));
}
