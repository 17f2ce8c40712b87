import { type FormatId, formatOf } from "../formats/index.js";
import type { Catalog } from "../model/catalog.js";
import type { Editor } from "../model/editor.js";

/** A format that is absent here is checked, but never edited. */
const EDITORS: Readonly<Partial<Record<FormatId, () => Promise<{ editor: Editor }>>>> = {
  json: () => import("../formats/json/editor.js"),
  json5: () => import("../formats/json/editor.js"),
  yaml: () => import("../formats/yaml/editor.js"),
  po: () => import("../formats/po/editor.js"),
  xcstrings: () => import("../formats/xcstrings/editor.js"),
  strings: () => import("../formats/strings/editor.js"),
  stringsdict: () => import("../formats/stringsdict/editor.js"),
  android: () => import("../formats/android/editor.js"),
  arb: () => import("../formats/arb/editor.js"),
  xliff: () => import("../formats/xliff/editor.js"),
  properties: () => import("../formats/properties/editor.js"),
  toml: () => import("../formats/toml/editor.js"),
  module: () => import("../formats/module/editor.js"),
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
