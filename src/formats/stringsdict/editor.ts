import type { Editor } from "../../model/editor.js";
import { mapEditsToFile } from "../editing/escaping.js";
import { XML_TEXT } from "../editing/xml.js";

/** Its keys are left alone: a plural rule with empty forms would hide the source's, and would not help a translator. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, XML_TEXT),
};
