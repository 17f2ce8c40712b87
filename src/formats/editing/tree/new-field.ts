import type { PathSegment } from "./key-path.js";
import type { Style } from "./style.js";

/** A field that is yet to be written. */
export interface NewField extends PathSegment {
  /** The position among the source's keys of the first key in it. */
  readonly rank: number;
  readonly children: Map<string, NewField>;
  /** For a message: its value as written, with later lines indented as if its key began the line. */
  readonly value?: string;
}

export function isList({ children }: Pick<NewField, "children">): boolean {
  return [...children.values()].some(({ isIndex }) => isIndex);
}

function valueAt(indent: string, value: string, { eol }: Style): string {
  return value.replace(/\r\n?|\n/g, eol).replace(/[\r\n](?=[^\r\n])/g, (lineEnd) => lineEnd + indent);
}

/** Writes a value in brackets, for a field that stands at `indent`. Without an indent, it is written on one line. */
export function bracketedValue(
  newField: Pick<NewField, "children" | "value">,
  indent: string | undefined,
  style: Style,
): string {
  if (newField.value !== undefined) return valueAt(indent ?? "", newField.value, style);
  const [open, close] = isList(newField) ? "[]" : style.mapBrackets;
  const inner = indent === undefined ? undefined : indent + style.indent;
  const fields = [...newField.children.values()].map((child) => bracketedField(child, inner, style));
  if (inner === undefined) return open + fields.join(style.colon.endsWith(" ") ? ", " : ",") + close;
  return open + fields.map((field) => style.eol + inner + field).join(",") + style.eol + indent + close;
}

export function bracketedField(newField: NewField, indent: string | undefined, style: Style): string {
  return (newField.isIndex ? "" : style.key(newField) + style.colon) + bracketedValue(newField, indent, style);
}

/** The lines of a field without brackets, each starting with `indent`. */
export function blockField(newField: NewField, indent: string, style: Style): string {
  const head = indent + (newField.isIndex ? "-" : `${style.key(newField)}:`);
  if (newField.value !== undefined) return `${head} ${valueAt(indent, newField.value, style)}`;
  const inner = indent + (newField.isIndex ? "  " : style.indent);
  const lines = [...newField.children.values()].map((child) => blockField(child, inner, style)).join(style.eol);
  return newField.isIndex ? `${head} ${lines.trimStart()}` : head + style.eol + lines;
}
