import type { Reader } from "../../model/document.js";
import { catchFault } from "../../model/tree.js";
import { flatten } from "../common/flatten.js";
import { parseFullYaml } from "./full.js";
import { parseSimpleYaml } from "./simple.js";

export const reader: Reader = {
  read: (text, options) => catchFault(text, () => flatten(parseSimpleYaml(text) ?? parseFullYaml(text), text, options)),
};
