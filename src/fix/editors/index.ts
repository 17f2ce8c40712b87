import type { Catalog } from "../../catalog/catalog.js";
import { type FormatId, formatOf } from "../../formats/index.js";
import type { Editor } from "./editor.js";

/** A format that is absent here is checked, but never edited. */
const EDITORS: Readonly<Partial<Record<FormatId, () => Promise<{ editor: Editor }>>>> = {
  json: () => import("./json.js"),
  json5: () => import("./json.js"),
  yaml: () => import("./yaml.js"),
  po: () => import("./po.js"),
  xcstrings: () => import("./xcstrings.js"),
  strings: () => import("./strings.js"),
  stringsdict: () => import("./stringsdict.js"),
  android: () => import("./android.js"),
  arb: () => import("./arb.js"),
  xliff: () => import("./xliff.js"),
  properties: () => import("./properties.js"),
  toml: () => import("./toml.js"),
  module: () => import("./module.js"),
};

/** The editor of each path of a catalog, which may mix formats. */
export type Editors = (path: string) => Editor;

export async function editorsFor({ files }: Catalog): Promise<Editors> {
  const editors = new Map<FormatId | undefined, Editor | undefined>();
  for (const format of new Set(files.map(({ ref }) => formatOf(ref.path) as FormatId))) {
    editors.set(format, (await EDITORS[format]?.())?.editor);
  }
  return (path) => editors.get(formatOf(path)) ?? {};
}
