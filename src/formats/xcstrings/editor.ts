import type { Addition, Editor, OpenFile } from "../../model/editor.js";
import { normalizeLocale } from "../../model/locale.js";
import type { Edit } from "../../text/edit.js";
import { replacingValues } from "../editing/escaping.js";
import { parseOnce } from "../editing/parse-once.js";
import { addBracketed, fillBracketed } from "../editing/tree/brackets.js";
import { getKeyTree } from "../editing/tree/key-tree.js";
import type { NewField } from "../editing/tree/new-field.js";
import type { Container, Field } from "../editing/tree/outline.js";
import { detectStyle, type Style } from "../editing/tree/style.js";
import { JSON_NOTATION, editor as json } from "../json/editor.js";

const NEEDS_REVIEW = '"needs_review"';

function child(parent: Pick<Field, "inner"> | undefined, wanted: string): Field | undefined {
  return parent?.inner?.fields.find(({ name }) => name === wanted);
}

function fieldFor(file: OpenFile, key: string): Field | undefined {
  const strings = () => child({ inner: getKeyTree(file, JSON_NOTATION).top }, "strings")?.inner?.fields ?? [];
  return parseOnce(file, fieldFor, () => new Map(strings().map((field) => [field.name, field]))).get(key);
}

function newField(name: string, content: string | NewField[]): NewField {
  if (typeof content === "string") return { name, rank: 0, value: content, children: new Map() };
  return { name, rank: 0, children: new Map(content.map((field) => [field.name, field])) };
}

/** Xcode sorts the fields by name. */
function insertSorted(text: string, container: Container, field: NewField, style: Style): Edit[] {
  if (container.fields.length === 0) return [fillBracketed(text, container, [field], style)];
  const previous = container.fields.findLastIndex(({ name }) => name < field.name);
  return addBracketed(text, container, new Map([[previous, [field]]]), style);
}

function addLocalization(file: OpenFile, { source, entries: [entry] }: Addition, style: Style): Edit[] {
  const message = fieldFor(file, source.key);
  const unit = newField("stringUnit", [
    newField("state", NEEDS_REVIEW),
    newField("value", style.text(entry?.text ?? "")),
  ]);
  const localization = newField(file.locale ?? "", [unit]);
  const existing = child(message, "localizations")?.inner;
  if (existing) return insertSorted(file.text, existing, localization, style);
  return message?.inner ? insertSorted(file.text, message.inner, newField("localizations", [localization]), style) : [];
}

/** Xcode keeps the keys of a String Catalog itself, and takes a locale with no text for one as untranslated. */
export const editor: Editor = {
  rewrite: json.rewrite,
  replace: replacingValues(({ text }) => JSON.stringify(text)),
  addTranslations(file, additions) {
    const tree = getKeyTree(file, JSON_NOTATION);
    const style = detectStyle(tree, tree, JSON_NOTATION);
    return additions.flatMap((addition) => addLocalization(file, addition, style));
  },
  markForReview: (file, entries) =>
    entries.flatMap(({ key }) => {
      const localizations = child(fieldFor(file, key), "localizations")?.inner?.fields;
      const own = localizations?.find(({ name }) => normalizeLocale(name) === file.locale);
      const state = child(child(own, "stringUnit"), "state");
      return state ? { ...state.value, text: NEEDS_REVIEW } : [];
    }),
  describe: (file, { key }) => child(fieldFor(file, key), "comment")?.text,
};
