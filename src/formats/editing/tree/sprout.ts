import type { Step } from "./key-path.js";
import type { Style } from "./style.js";

/** A field that is yet to be written. */
export interface Sprout extends Step {
  /** The first place in the source of any key in it. */
  readonly rank: number;
  readonly children: Map<string, Sprout>;
  /** For a message: its value as written, with later lines indented as if its key began the line. */
  readonly value?: string;
}

export function isList({ children }: Pick<Sprout, "children">): boolean {
  return [...children.values()].some(({ isIndex }) => isIndex);
}

function valueAt(indent: string, value: string, { eol }: Style): string {
  return value.replace(/\r\n?|\n/g, eol).replace(/[\r\n](?=[^\r\n])/g, (lineEnd) => lineEnd + indent);
}

/** A value in brackets, for a field that stands at `indent`; with none, on one line. */
export function bracketedValue(
  sprout: Pick<Sprout, "children" | "value">,
  indent: string | undefined,
  style: Style,
): string {
  if (sprout.value !== undefined) return valueAt(indent ?? "", sprout.value, style);
  const [open, close] = isList(sprout) ? "[]" : "{}";
  const inner = indent === undefined ? undefined : indent + style.indent;
  const fields = [...sprout.children.values()].map((child) => bracketedField(child, inner, style));
  if (inner === undefined) return open + fields.join(style.colon.endsWith(" ") ? ", " : ",") + close;
  return open + fields.map((field) => style.eol + inner + field).join(",") + style.eol + indent + close;
}

export function bracketedField(sprout: Sprout, indent: string | undefined, style: Style): string {
  return (sprout.isIndex ? "" : style.key(sprout) + style.colon) + bracketedValue(sprout, indent, style);
}

/** The lines of a field without brackets, each starting with `indent`. */
export function blockField(sprout: Sprout, indent: string, style: Style): string {
  const head = indent + (sprout.isIndex ? "-" : `${style.key(sprout)}:`);
  if (sprout.value !== undefined) return `${head} ${valueAt(indent, sprout.value, style)}`;
  const inner = indent + (sprout.isIndex ? "  " : style.indent);
  const lines = [...sprout.children.values()].map((child) => blockField(child, inner, style)).join(style.eol);
  return sprout.isIndex ? `${head} ${lines.trimStart()}` : head + style.eol + lines;
}
