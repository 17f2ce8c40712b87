import { expect, test } from "vitest";
import { GitHubError } from "../../../src/snapshot/github/errors.js";
import { findBases } from "../../../src/snapshot/github/merge-base.js";

/** A GitHub that cannot compare. `history` gives each commit's parents, and the branch `main` is at the commit `tip`. */
function withoutCompare(history: Record<string, string[]>) {
  const read: string[] = [];
  async function get(path: string) {
    if (path.includes("/compare/")) throw new GitHubError("Sorry, this diff is taking too long to generate.", 422);
    if (path === "/branches/main") return { commit: { sha: "tip" } };
    read.push(path.split("/").at(-1));
    return { parents: (history[read.at(-1)] ?? []).map((sha) => ({ sha })) };
  }
  return { read, bases: findBases({ get }, "", "main", "head") };
}

/** The commits `name0`, `name1` and so on, each the child of the next, and the last the child of `parent`. */
const line = (name: string, length: number, parent: string) =>
  Object.fromEntries(Array.from({ length }, (_, n) => [name + n, [n + 1 < length ? name + (n + 1) : parent]]));

test.for([
  ["is ahead of its base", { head: ["a"], a: ["tip"], tip: ["old"] }, "tip"],
  ["is behind its base", { tip: ["a"], a: ["head"], head: ["old"] }, "head"],
  ["left its base long ago", { head: ["fork"], tip: ["m0"], ...line("m", 40, "fork"), fork: ["old"] }, "fork"],
  ["has merged its base since", { head: ["a", "m0"], a: ["fork"], tip: ["m0"], ...line("m", 5, "fork") }, "m0"],
  [
    "meets an older shared commit first",
    {
      head: ["fork", "a0"],
      ...line("a", 6, "m0"),
      tip: ["fork", "b0"],
      ...line("b", 3, "m0"),
      ...line("m", 4, "fork"),
    },
    "m0",
  ],
])("the history gives the merge base of a branch that %s", async ([, history, base]) => {
  expect(await withoutCompare(history).bases).toEqual({ base, baseTip: "tip" });
});

test("the walk does not read the history below the merge base", async () => {
  const { read, bases } = withoutCompare({ head: ["fork"], tip: ["fork"], fork: ["m0"], ...line("m", 900, "root") });
  expect([(await bases).base, read.sort()]).toEqual(["fork", ["head", "tip"]]);
});

test.for([
  [{ head: ["a"], tip: ["b"] }, "shares no history"],
  [{ head: ["fork"], tip: ["m0"], ...line("m", 900, "fork") }, /limit of 500 commits.*Rebase/],
])("the walk says why it finds none", async ([history, reason]) => {
  await expect(withoutCompare(history).bases).rejects.toThrow(reason);
});
