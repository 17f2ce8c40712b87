import { spawnSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { PLURAL_FORMS, poEntry, poFile } from "../../support/catalogs.js";
import { scanFiles } from "../../support/engine.js";
import { replaceOne } from "./mistakes.js";

const hasMsgfmt = spawnSync("msgfmt", ["--version"]).status === 0;
const MESSAGES = {
  "c-format": ["%d of %s", "%s: %d%%", "%ld, %.1f"],
  "python-format": ["%(count)d of %(name)s", "%d of %s", "%(count)s%%"],
  "php-format": ["%d of %s", "%1$d of %2$s"],
  "ruby-format": ["%{count} of %{name}", "%<count>d of %<name>s", "%d of %s", "%<count>.1f%%"],
  // msgfmt compares only the highest index of these, and so passes over the loss of a lower one.
  "csharp-format": ["{0} of it", "{0,5:N2} {{of}}"],
  "python-brace-format": ["{count} of {name}"],
};
const EDITS = [
  [/of/g, "von"],
  [/^(\S+) of (\S+)$/g, "$2 $1"],
  [/%d of %s/g, "%2$$s %1$$d"],
  [/%[^ %]+|\{\w+\}/g, ""],
  [/name/g, "nom"],
  [/%d|%ld/g, "%s"],
  [/\)[sd]/g, ")"],
  [/%%/g, "%"],
  [/\}/g, ""],
  [/$/g, "\n"],
  [/$/g, " %s"],
] as const;

test.skipIf(!hasMsgfmt)("an entry is reported exactly when `msgfmt -c` refuses it (needs gettext)", async () => {
  const arbitrary = fc.record({
    flag: fc.constantFrom(...Object.keys(MESSAGES)),
    edit: fc.constantFrom(...EDITS),
    isPlural: fc.boolean(),
    pick: fc.nat(50),
  });
  const entries = fc
    .sample(arbitrary, { seed: 14, numRuns: 600 })
    .map(({ flag, edit: [pattern, replacement], isPlural, pick }, index) => {
      const id = MESSAGES[flag][pick % MESSAGES[flag].length];
      const edited = replaceOne(id, pattern, replacement, pick) || "x";
      const strings = [0, 1, 2].map((form) => (form === pick % 3 ? edited : id));
      return poEntry(isPlural ? [id, id] : id, isPlural ? strings : edited, flag).replace(
        "msgid ",
        `msgctxt "${index}"\nmsgid `,
      );
    });
  const file = poFile(entries.join("\n"), PLURAL_FORMS.ru);
  const contextAt = (line) =>
    file
      .split("\n")
      .slice(0, line)
      .findLast((it) => it.startsWith("msgctxt"))
      .match(/\d+/)[0];
  const { stderr } = spawnSync("msgfmt", ["-c", "-o", "-", "-"], { input: file, encoding: "utf8" });
  const refused = new Set(
    [...stderr.matchAll(/^<stdin>:(\d+): (?!warning)/gm)].map(([, line]) => contextAt(Number(line))),
  );
  const reported = new Set((await scanFiles({ "locale/ru.po": file })).diagnostics.map(({ context }) => context));
  expect(entries.filter((_, index) => refused.has(String(index)) !== reported.has(String(index)))).toEqual([]);
  expect(refused.size).toBeGreaterThan(100);
});
