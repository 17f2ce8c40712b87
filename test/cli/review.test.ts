import { expect, it } from "vitest";
import { BROKEN, runCli, runJson, SHOP } from "../support/cli.js";
import { brief } from "../support/engine.js";
import { WorkTree } from "../support/work-tree.js";

const REVIEW = ["review", "--base", "main"];
const DROPPED = ["error placeholder-mismatch locales/de.json:4:14"];
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, content]) => [folder + path, content]));

function onBranch(files = SHOP) {
  const tree = WorkTree.repository(files);
  tree.git("switch", "--create", "change");
  return tree;
}

it("fails for what the working tree breaks, and passes for a head that does not", async () => {
  const tree = onBranch();
  tree.write(BROKEN);
  const { code, report } = await runJson(tree.dir, REVIEW);
  expect([code, report.conclusion, brief(report.introduced)]).toEqual([1, "failure", DROPPED]);
  expect([report.base.score.total, report.head.score.total]).toEqual([100, 97]);
  expect((await runCli(tree.dir, [...REVIEW, "--head", "HEAD"])).code).toBe(0);
});

it("compares with the merge base, under the config of the base's tip", async () => {
  const tree = onBranch();
  tree.commit(BROKEN);
  tree.git("switch", "main");
  tree.commit({ ...BROKEN, ".i18n-doctor.yml": "rules: { placeholder-mismatch: warning }" });
  const { code, report } = await runJson(tree.dir, [...REVIEW, "--head", "change"]);
  expect([code, brief(report.introduced)]).toEqual([0, ["warning placeholder-mismatch locales/de.json:4:14"]]);
});

it("gives both sides in JSON for a change that touches nothing relevant", async () => {
  const tree = onBranch({ ...SHOP, ...BROKEN });
  tree.write({ "README.md": "Shop" });
  const { code, report } = await runJson(tree.dir, REVIEW);
  expect([code, report.outcome, report.introduced]).toEqual([0, "irrelevant", []]);
  expect([report.base.score.total, report.head.score.total]).toEqual([97, 97]);
});

it("reports a config that the change breaks as a finding", async () => {
  const tree = onBranch();
  tree.write({ ".i18n-doctor.yml": "rules:\n  placeholder-missmatch: off\n" });
  const { code, report } = await runJson(tree.dir, REVIEW);
  expect(code).toBe(1);
  expect(report.introduced).toMatchObject([{ filePath: ".i18n-doctor.yml", line: 2 }]);
});

it("reviews the whole repository from a subfolder, and only the folder named with --dir", async () => {
  const tree = onBranch({ ...under("web/", SHOP), ...under("api/", SHOP) });
  tree.write(under("web/", BROKEN));
  const introduced = async (cwd, ...args) => brief((await runJson(cwd, [...REVIEW, ...args])).report.introduced);
  expect(await introduced(tree.path("api"))).toEqual(["error placeholder-mismatch web/locales/de.json:4:14"]);
  expect(await introduced("/", "--dir", tree.path("web"))).toEqual(DROPPED);
  expect(await introduced(tree.dir, "--dir", "api")).toEqual([]);
  expect((await runCli(tree.dir, [...REVIEW, "-d", "web", "-f", "github"])).stdout).toContain(
    "file=web/locales/de.json",
  );
});

it("links a job summary to the commit on GitHub Actions", async () => {
  const tree = onBranch();
  const commit = tree.commit(BROKEN);
  tree.git("remote", "add", "origin", "https://github.test/acme/shop");
  const env = { GITHUB_SERVER_URL: "https://github.test", GITHUB_REPOSITORY: "acme/shop" };
  const { stdout } = await runCli(tree.dir, [...REVIEW, "-f", "markdown"], env);
  expect(stdout).toMatch(/^### i18n: 1 new error · score 100 → 97 \(−3\)\n/);
  expect(stdout).toContain(`(https://github.test/acme/shop/blob/${commit}/locales/de.json#L4)`);
});

it("needs --head in a bare repository", async () => {
  const tree = onBranch();
  tree.commit(BROKEN);
  const bare = tree.clone("--bare");
  expect((await runCli(bare.dir, REVIEW)).stderr).toContain("--head");
  expect((await runCli(bare.dir, [...REVIEW, "--head", "change"])).stdout).toContain("The check fails.");
});

it.each([
  [["review", "--staged", "--head", "main"], /only one of them/],
  [["review", "--base", "mian"], /no commit named `mian`/],
  [["review", "--base=--output=x"], /no commit named `--output=x`/],
  [[...REVIEW, "-f", "badge"], /no format `badge`/],
])("exits with 2 for %j", async (args, message) => {
  expect(await runCli(onBranch().dir, args)).toMatchObject({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

it("exits with 2 outside a repository, and without git", async () => {
  expect(await runCli(new WorkTree(SHOP).dir, REVIEW)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("not in a git repository"),
  });
  expect(await runCli(onBranch().dir, REVIEW, { PATH: "" })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("Cannot run git"),
  });
});
