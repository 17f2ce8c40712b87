import type { SyntaxId } from "../syntax/index.js";
import type { Reader } from "./document.js";

export interface Format {
  /** Lower case, without the dot. */
  readonly extensions: readonly string[];
  /** The format holds nothing but translations, so that a file of it needs no other evidence. */
  readonly isDedicated?: boolean;
  /** A file that names no locale, such as a `.pot`, is the source even beside an English file. */
  readonly prefersTemplate?: boolean;
  /** The syntaxes that its messages can have; the first is the default. Absent: any that can be detected. */
  readonly syntaxes?: readonly SyntaxId[];
  /** Only a project that has the format pays for loading its reader. */
  load(): Promise<{ reader: Reader }>;
}

export type FormatId = "json" | "json5" | "yaml" | "po";

export const FORMATS: Readonly<Record<FormatId, Format>> = {
  json: { extensions: ["json", "jsonc"], load: () => import("./json.js") },
  json5: { extensions: ["json5"], load: () => import("./json5.js") },
  yaml: { extensions: ["yml", "yaml"], load: () => import("./yaml.js") },
  po: {
    extensions: ["po", "pot"],
    isDedicated: true,
    prefersTemplate: true,
    syntaxes: ["gettext", "icu-html"],
    load: () => import("./po.js"),
  },
};

const BY_EXTENSION = new Map(
  (Object.keys(FORMATS) as FormatId[]).flatMap((id) => FORMATS[id].extensions.map((extension) => [extension, id])),
);

export function formatOf(path: string): FormatId | undefined {
  return BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
}

export async function readerFor(format: FormatId): Promise<Reader> {
  return (await FORMATS[format].load()).reader;
}
