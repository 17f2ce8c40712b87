import type { Editor } from "../../model/editor.js";
import { editor as json } from "../json/editor.js";

/** Xcode keeps the keys of a String Catalog itself, and takes a locale with no text for one as untranslated. */
export const editor: Editor = { rewrite: json.rewrite };
