import type { Reader } from "./document.js";
import { flatten } from "./flatten.js";
import { catchFault } from "./tree.js";
import { parseFullYaml } from "./yaml-full.js";
import { parseSimpleYaml } from "./yaml-simple.js";

export const reader: Reader = {
  read: (text, options) => catchFault(text, () => flatten(parseSimpleYaml(text) ?? parseFullYaml(text), text, options)),
};
