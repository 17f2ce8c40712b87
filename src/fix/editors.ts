import { formatOf, formatsFor } from "../formats/index.js";
import type { Catalog } from "../model/catalog.js";
import { EVERY_LOCALE } from "../model/document.js";
import type { Editor } from "../model/editor.js";
import type { Format } from "../model/format.js";

/** The editor of each path of a catalog, which may mix formats. */
export type EditorLookup = (path: string) => Editor;

export async function loadEditors({ files, format: own }: Catalog): Promise<EditorLookup> {
  const formatAt = (path: string): Format | undefined => (formatsFor(path).includes(own) ? own : formatOf(path));
  const editors = new Map<Format | undefined, Editor | undefined>();
  for (const format of new Set(files.map(({ ref }) => formatAt(ref.path) as Format))) {
    editors.set(format, (await format.loadEditor?.())?.editor);
  }
  // The editors of keys take a file for one locale's, so where it holds them all only its texts are repaired.
  const isShared = files.some(({ dialect }) => dialect === EVERY_LOCALE);
  return (path) => {
    const editor = editors.get(formatAt(path)) ?? {};
    return isShared ? { rewrite: editor.rewrite } : editor;
  };
}
