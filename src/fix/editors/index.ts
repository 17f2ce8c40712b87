import type { FormatId } from "../../formats/index.js";
import type { Editor } from "./editor.js";

/** A format that is absent here is checked, but never edited. */
const EDITORS: Readonly<Partial<Record<FormatId, () => Promise<{ editor: Editor }>>>> = {
  json: () => import("./json.js"),
  json5: () => import("./json.js"),
  yaml: () => import("./yaml.js"),
  po: () => import("./po.js"),
};

export async function editorFor(format: FormatId): Promise<Editor | undefined> {
  return (await EDITORS[format]?.())?.editor;
}
