import type { Editor } from "../../model/editor.js";
import { respell } from "../editing/spelling.js";
import { XML_TEXT } from "../editing/xml.js";

/** Its keys are left alone: a plural rule with empty forms would hide the source's, and is no start for a translator. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => respell(text, entry, entry.text, edits, XML_TEXT),
};
