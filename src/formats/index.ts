import { obtain } from "../model/collections.js";
import type { Reader } from "../model/document.js";
import type { SyntaxId } from "../runtimes/index.js";

export interface Format {
  /** Lower case, without the dot. */
  readonly extensions: readonly string[];
  /** The format holds nothing but translations, so that a file of it needs no other evidence. */
  readonly isDedicated?: boolean;
  /** Nearly all files of this format are code or settings, so that both their place and their contents must tell. */
  readonly isMostlyOther?: boolean;
  /** A file that names no locale, such as a `.pot`, is the source even beside an English file. */
  readonly prefersTemplate?: boolean;
  /**
   * Each translation holds its source text too. `msgid`: that is what the code formats. `source`: it may be a mere
   * key, so that the source locale's own text comes first.
   */
  readonly originals?: "msgid" | "source";
  /** Where the source locale has no text for a key, the runtime shows the key. */
  readonly fallsBackToKey?: boolean;
  /** One file is a whole catalog. */
  readonly holdsEveryLocale?: boolean;
  /** Its reader needs `ReadOptions.folder`. */
  readonly dependsOnFolder?: boolean;
  /** The syntaxes that its messages can have; the first is the default. Absent: any that can be detected. */
  readonly syntaxes?: readonly SyntaxId[];
  /** Only a project that has the format pays for loading its reader. */
  load(): Promise<{ reader: Reader }>;
}

const APPLE = { isDedicated: true, syntaxes: ["apple"] } as const;

const BY_ID = {
  json: { extensions: ["json", "jsonc"], load: () => import("./json/reader.js") },
  json5: { extensions: ["json5"], load: () => import("./json5/reader.js") },
  yaml: { extensions: ["yml", "yaml"], load: () => import("./yaml/reader.js") },
  po: {
    extensions: ["po", "pot"],
    isDedicated: true,
    prefersTemplate: true,
    originals: "msgid",
    syntaxes: ["gettext", "icu-html"],
    load: () => import("./po/reader.js"),
  },
  xcstrings: {
    ...APPLE,
    extensions: ["xcstrings"],
    holdsEveryLocale: true,
    load: () => import("./xcstrings/reader.js"),
  },
  strings: { ...APPLE, extensions: ["strings"], fallsBackToKey: true, load: () => import("./strings/reader.js") },
  stringsdict: {
    ...APPLE,
    extensions: ["stringsdict"],
    fallsBackToKey: true,
    load: () => import("./stringsdict/reader.js"),
  },
  android: {
    extensions: ["xml"],
    prefersTemplate: true,
    syntaxes: ["android"],
    load: () => import("./android/reader.js"),
  },
  arb: { extensions: ["arb"], isDedicated: true, syntaxes: ["flutter"], load: () => import("./arb/reader.js") },
  xliff: {
    extensions: ["xlf", "xliff"],
    isDedicated: true,
    prefersTemplate: true,
    originals: "source",
    dependsOnFolder: true,
    load: () => import("./xliff/reader.js"),
  },
  properties: {
    extensions: ["properties"],
    isMostlyOther: true,
    prefersTemplate: true,
    syntaxes: ["java"],
    load: () => import("./properties/reader.js"),
  },
  toml: { extensions: ["toml"], isMostlyOther: true, load: () => import("./toml/reader.js") },
  module: {
    extensions: ["js", "mjs", "cjs", "jsx", "ts", "mts", "cts", "tsx"],
    isMostlyOther: true,
    load: () => import("./module/reader.js"),
  },
} as const satisfies Record<string, Format>;

export type FormatId = keyof typeof BY_ID;

export const FORMATS: Readonly<Record<FormatId, Format>> = BY_ID;

const BY_EXTENSION = new Map(
  (Object.keys(FORMATS) as FormatId[]).flatMap((id) => FORMATS[id].extensions.map((extension) => [extension, id])),
);

export function formatOf(path: string): FormatId | undefined {
  return BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
}

/** Even for a module that is loaded, `import` costs more than reading a small file. */
const readers = new Map<FormatId, Promise<Reader>>();

export function readerFor(format: FormatId): Promise<Reader> {
  return obtain(readers, format, async () => (await FORMATS[format].load()).reader);
}
