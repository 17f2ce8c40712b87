import { expect, it } from "vitest";
import { gitSnapshot } from "../../src/snapshot/git.js";
import { workingTreeSnapshot } from "../../src/snapshot/working-tree.js";
import { textsOf, WorkTree } from "../support/work-tree.js";

const workingSnapshot = (tree) => workingTreeSnapshot(tree.dir, gitSnapshot(tree.dir, tree.git("rev-parse", "HEAD")));
const idsByPath = async (snapshot) => Object.fromEntries((await snapshot.list()).map(({ path, id }) => [path, id]));

it.each(["sha1", "sha256"])("has the files and the %s ids that committing everything would give", async (format) => {
  const files = { same: "1", edited: "2", deleted: "3", "node_modules/a": "4", ".gitignore": "ignored" };
  const tree = WorkTree.repository(files, `--object-format=${format}`);
  tree.write({ edited: "5", deleted: null, added: "6", ignored: "7" });
  const [ids, texts] = [await idsByPath(workingSnapshot(tree)), await textsOf(workingSnapshot(tree))];
  const committed = gitSnapshot(tree.dir, tree.commit());
  expect(ids).toEqual(await idsByPath(committed));
  expect(texts).toEqual(await textsOf(committed));
});

it("does not take a checkout's CRLF line ends for a change", async () => {
  const tree = WorkTree.repository({ same: "a\nb\n", edited: "a\n" });
  tree.write({ same: "a\r\nb\r\n", edited: "c\r\n" });
  expect((await idsByPath(workingSnapshot(tree))).same).toBe(tree.git("rev-parse", "HEAD:same"));
  expect(await textsOf(workingSnapshot(tree))).toEqual({ same: "a\nb\n", edited: "c\r\n" });
});

it("does not take what a sparse checkout leaves out for deleted", async () => {
  const tree = WorkTree.repository({ "api/de.json": "1", "web/de.json": "2", "www/de.json": "3" });
  tree.git("sparse-checkout", "set", "web");
  tree.write({ "web/de.json": "4" });
  expect(await textsOf(workingSnapshot(tree))).toEqual({ "api/de.json": "1", "web/de.json": "4", "www/de.json": "3" });
});
