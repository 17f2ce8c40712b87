import type { Editor } from "../../model/editor.js";
import { mapEditsToFile } from "../editing/escaping.js";
import { XML_TEXT } from "../editing/xml.js";

/** Keys are left to `lupdate`, which adds and removes them as the code changes. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, XML_TEXT),
};
