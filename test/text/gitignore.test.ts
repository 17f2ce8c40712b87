import fc from "fast-check";
import { expect, test } from "vitest";
import { gitignore } from "../../src/text/gitignore.js";
import { WorkTree } from "../support/work-tree.js";

test.each([
  [["legacy/**"], "legacy/locales/de.json", true],
  [["/legacy"], "apps/legacy/de.json", false],
  [["./apps/*/locales/"], "apps/web/locales/de.json", true],
  [["locales/*", "!locales/de.json"], "locales/de.json", false],
  [["locales", "!locales/de.json"], "locales/de.json", true],
  [["app/[id]/*.tsx"], "app/[id]/page.tsx", true],
  [["app/[[...slug]]"], "app/[[...slug]]/page.tsx", true],
  [["app/\\[id\\]"], "app/[id]/page.tsx", true],
  [["app/\\[id\\]"], "app/i/page.tsx", false],
  [["app\\[id]\\*.tsx"], "app/[id]/page.tsx", true],
  [[".\\src\\legacy\\**"], "src/legacy/a/b.ts", true],
  [["\\!odd"], "!odd", true],
])("%j on %s is %s", (patterns, path, expected) => {
  expect(gitignore(patterns)(path)).toBe(expected);
});

test("ignores what git does", () => {
  const folders = ["", "a/", "b/", "a/b/", "b/a/ab/"];
  const paths = folders.flatMap((folder) => ["c", "ac", "c1"].map((name) => folder + name));
  const name = fc.constantFrom("a", "b", "c", "*", "**", "?", "a*", "?c", "[a-b]", "[!a]*", "c[[:digit:]]", "[]c]");
  const pattern = fc
    .tuple(
      fc.constantFrom("", "", "!", "/", "!/"),
      fc.array(name, { minLength: 1, maxLength: 3 }),
      fc.constantFrom("", "", "/", " "),
    )
    .map(([start, names, end]) => start + names.join("/") + end);
  const cases = fc.sample(fc.array(pattern, { minLength: 1, maxLength: 4 }), { seed: 1, numRuns: 150 });
  // Each case has a folder of its own, so that git is asked once.
  const tree = new WorkTree();
  for (const [index, patterns] of cases.entries()) {
    tree.write(Object.fromEntries([".gitignore", ...paths].map((path) => [`${index}/${path}`, patterns.join("\n")])));
  }
  tree.git("init");
  const kept = new Set(tree.git("ls-files", "--others", "--exclude-standard").split("\n"));
  for (const [index, patterns] of cases.entries()) {
    const byGit = paths.filter((path) => !kept.has(`${index}/${path}`));
    expect([patterns, paths.filter(gitignore(patterns))]).toEqual([patterns, byGit]);
  }
});

test("answers patterns on which a backtracking matcher never ends", () => {
  const patterns = [`${"a*".repeat(200)}b`, `${"**/a/".repeat(90)}b`, "[".repeat(500), `[${"[:a:]".repeat(99)}`];
  expect(gitignore(patterns)(`${"a/".repeat(100)}${"a".repeat(250)}`)).toBe(false);
});
