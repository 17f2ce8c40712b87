import { expect, test } from "vitest";
import { isSourcePath } from "../../src/languages/source-files.js";

test("only the project's own code is source", () => {
  const own = ["a.mjs", "src/A.vue", "src/app/build/page.tsx", "web/package.json", "index.html"];
  const other = [
    "README.md",
    "node_modules/a/b.js",
    "web/dist/a.js",
    "a.min.js",
    "a.d.ts",
    "node_modules/a/package.json",
  ];
  expect([...own, ...other].filter(isSourcePath)).toEqual(own);
});
