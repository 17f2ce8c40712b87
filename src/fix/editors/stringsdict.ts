import type { Editor } from "./editor.js";
import { respell } from "./spelling.js";
import { XML_TEXT } from "./xml.js";

/** Its keys are left alone: a plural rule with empty forms would hide the source's, and is no start for a translator. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => respell(text, entry, entry.text, edits, XML_TEXT),
};
