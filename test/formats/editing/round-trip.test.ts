import fc from "fast-check";
import { po } from "gettext-parser";
import { expect, it } from "vitest";
import { stringify } from "yaml";
import { fixGerman } from "../../support/fix.js";

/** Each key of a project is in the source, in the translation or in both. */
const text = fc.array(fc.constantFrom("Größe", "it's", '"so"', "a: b", "# c", "\\", "😀", "lang lang lang lang"), {
  minLength: 1,
  maxLength: 6,
});
const leaf = fc.record({
  side: fc.constantFrom("both", "both", "source", "extra"),
  words: text,
  isBroken: fc.boolean(),
});
const name = fc.constantFrom("alpha", "beta", "two words", "ключ", "x-y", "z_z");
const group = (value) => fc.dictionary(name, value, { minKeys: 1, maxKeys: 4, noNullPrototype: true });
const tree = group(fc.oneof(leaf, group(fc.oneof(leaf, group(leaf)))));

function project(node, textOf) {
  if (node.side) return textOf(node);
  const members = Object.entries(node).map(([key, value]) => [key, project(value, textOf)]);
  const kept = members.filter(([, value]) => value !== undefined);
  return kept.length > 0 ? Object.fromEntries(kept) : undefined;
}

function flat(node, prefix = "") {
  return Object.entries(node).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : flat(value, `${prefix}${key}.`),
  );
}

function toPo(messages) {
  const entries = flat(messages).map(([key, value]) => [key, { msgid: key.replaceAll(" ", "_"), msgstr: [value] }]);
  const table = { charset: "utf-8", headers: {}, translations: { "": Object.fromEntries(entries) } };
  return po.compile(table, { foldLength: 0 }).toString();
}

/** Another library writes each file, and writes the expected one too: the edit must be all that differs. */
const WRITERS = {
  json: fc.constantFrom(0, 2, 4, "\t").map((indent) => (data) => JSON.stringify(data, null, indent)),
  yml: fc
    .record({
      indent: fc.constantFrom(2, 4),
      defaultStringType: fc.constantFrom("QUOTE_DOUBLE", "QUOTE_SINGLE", "PLAIN"),
    })
    .map(
      (options) => (data) =>
        stringify(data, {
          ...options,
          defaultKeyType: "PLAIN",
          lineWidth: 30,
          minContentWidth: 0,
          doubleQuotedMinMultiLineLength: 1,
        }),
    ),
  po: fc.constant(toPo),
};

it.each(Object.entries(WRITERS))(
  "%s: a fixed file is the one that its own writer would write",
  async (extension, writers) => {
    const added = extension === "po" ? "" : "Hi {{name}}";
    const flags = fc.record({ prunes: fc.boolean(), addsMissing: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(
        tree,
        writers,
        fc.constantFrom("\n", "\r\n"),
        flags,
        async (keys, write, eol, { prunes, addsMissing }) => {
          const file = (textOf) => write({ first: "Erste", ...project(keys, textOf) }).replaceAll("\n", eol);
          const german = ({ words }, variable) => `${words.join(" ")} {{${variable}}}`;
          const source = file(({ side }) => (side === "extra" ? undefined : "Hi {{name}}"));
          const before = file((it) =>
            it.side === "source" ? undefined : german(it, it.isBroken && it.side === "both" ? "Nàmé" : "name"),
          );
          const expected = file((it) => {
            if (it.side === "source") return addsMissing ? added : undefined;
            return it.side === "extra" && prunes ? undefined : german(it, "name");
          });
          const after = (await fixGerman(extension, source, before, { prunes, addsMissing })) ?? before;
          // A new key has no one right place beside an extra one, nor a new text one right kind of quotes.
          const loosely = (written) =>
            written
              .replace(/["']?Hi\s+\{\{name\}\}["']?/g, "added")
              .split(/[,{}]|\r?\n/)
              .filter(Boolean)
              .sort();
          if (addsMissing) expect(loosely(after)).toEqual(loosely(expected));
          else expect(after).toBe(expected);
        },
      ),
      { seed: 6, numRuns: 100 },
    );
  },
);
