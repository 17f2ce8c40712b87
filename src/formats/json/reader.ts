import type { FileFault, Reader } from "../../model/document.js";
import { catchFault, type Node } from "../../model/tree.js";
import { LineIndex } from "../../text/position.js";
import { flattenUnwrapped } from "../common/flatten.js";
import { unwrap } from "../dialects/index.js";
import { type JsonExtensions, parseFullJson } from "./full.js";
import { readPlainJson } from "./plain.js";
import { parseSimpleJson } from "./simple.js";

/** It throws a `ParseFault`. */
export function parseJson(text: string, extensions?: JsonExtensions): Node {
  return parseSimpleJson(text) ?? parseFullJson(text, extensions);
}

export const reader: Reader = {
  read: (text, options) =>
    readPlainJson(text, options) ??
    catchFault(text, () => {
      const extensions: JsonExtensions = new Map();
      const unwrapped = unwrap(parseJson(text, extensions), options);
      const document = flattenUnwrapped(unwrapped, text);
      if (unwrapped.allowsComments) extensions.delete("comment");
      const [first] = [...extensions].sort(([, one], [, other]) => one - other);
      if (!first || options.name.endsWith(".jsonc")) return document;
      const fault: FileFault = {
        ...new LineIndex(text).positionAt(first[1]),
        cause: `The file has a ${first[0]}, so a strict JSON parser such as \`JSON.parse\` will refuse it`,
        remedy: `Remove the ${first[0]}, or name the file \`.jsonc\` if your loader accepts that.`,
        isFatal: false,
        isTolerated: true,
      };
      return { ...document, faults: [fault] };
    }),
};
