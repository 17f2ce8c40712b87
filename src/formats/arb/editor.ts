import type { Editor } from "../../model/editor.js";
import { getKeyTree } from "../editing/tree/key-tree.js";
import { JSON_NOTATION, editor as json } from "../json/editor.js";

/** JSON in which `@key` describes `key`, and so goes wherever that goes. */
export const editor: Editor = {
  rewrite: json.rewrite,
  replace: json.replace,
  describe: json.describe,
  remove: (file, entries) =>
    json.remove(
      file,
      entries.flatMap((entry) => [entry, { ...entry, key: `@${entry.key}` }]),
    ),
  add(file, additions, ranks) {
    const described = [...ranks].map(([key, rank]) => [`@${key}`, rank] as const);
    return json.add(file, additions, new Map([...ranks, ...described]));
  },
  rename(file, additions) {
    const { nodes } = getKeyTree(file, JSON_NOTATION);
    return additions.flatMap(({ source, entries: [entry] }) =>
      ["", "@"].flatMap((prefix) => {
        const field = nodes.get(`${prefix}${entry?.origin?.entry.key}`)?.field;
        return field ? { start: field.start, end: field.keyEnd, text: JSON.stringify(prefix + source.key) } : [];
      }),
    );
  },
};
