import { createHash } from "node:crypto";
import { APP, BOT } from "./github-routes.js";
import { type Files, toBytes } from "./snapshots.js";

const sha1 = (...parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha1")).digest("hex");

/** A file's content in a commit, for what is not a regular file. */
export class Special {
  constructor(
    readonly mode: "120000" | "160000",
    readonly target: string,
  ) {}
}

/** A repository of the GitHub stand-in, in memory: its commits and all that is posted to it. */
export class Repository {
  blobs = new Map<string, Buffer>();
  /** By id, the entries of a commit or a folder, as a map from the path to `{ sha, mode }`. */
  trees = new Map();
  parents = new Map<string, string | undefined>();
  branches = new Map<string, string>();
  pulls = [];
  checkRuns = [];
  comments = [];
  reviews = [];
  reviewComments = [];
  archived = false;
  /** Whom GitHub credits with what is posted. */
  author = { app: APP, user: BOT };
  /** The id of the check run, comment or review that was created last. */
  lastId = 0;

  constructor(
    readonly fullName: string,
    readonly installation: number,
  ) {}

  /** Commits on `branch`, which starts from `main` when it is new. `null` deletes a file. */
  commit(branch: string, files: Files): string {
    const parent = this.branches.get(branch) ?? this.branches.get("main");
    const entries = new Map(this.trees.get(parent));
    for (const [path, content] of Object.entries(files)) {
      entries.delete(path);
      if (content === null) continue;
      const bytes = toBytes(content instanceof Special ? content.target : content);
      const sha = sha1(`blob ${bytes.length}\0`, bytes);
      this.blobs.set(sha, bytes);
      entries.set(path, { sha, mode: content instanceof Special ? content.mode : "100644" });
    }
    const commit = sha1(`${this.fullName} ${this.parents.size}`);
    this.trees.set(commit, entries);
    this.parents.set(commit, parent);
    this.branches.set(branch, commit);
    return commit;
  }

  resolve(ref: string): string | undefined {
    return this.parents.has(ref) ? ref : this.branches.get(ref);
  }

  mergeBase(one: string, other: string): string {
    const ancestry = (commit) => (commit ? [commit, ...ancestry(this.parents.get(commit))] : []);
    const ofOther = new Set(ancestry(other));
    return ancestry(one).find((commit) => ofOther.has(commit));
  }

  /** The entries of a tree as GitHub lists them. A recursive listing leaves out the folders themselves. */
  listTree(id: string, isRecursive: boolean) {
    const listing = [];
    const folders = new Map();
    for (const [path, entry] of this.trees.get(id)) {
      const [name, ...rest] = path.split("/");
      if (!isRecursive && rest.length > 0)
        folders.set(name, (folders.get(name) ?? new Map()).set(rest.join("/"), entry));
      else if (entry.mode === "160000") listing.push({ path, ...entry, type: "commit" });
      else listing.push({ path, ...entry, type: "blob", size: this.blobs.get(entry.sha).length });
    }
    for (const [path, entries] of folders) {
      const sha = sha1(JSON.stringify([...entries]));
      this.trees.set(sha, entries);
      listing.push({ path, sha, mode: "040000", type: "tree" });
    }
    return listing;
  }

  /** A pull request as it stands now. As on GitHub, `base.sha` is not the merge base. */
  pull(number: number) {
    const pull = this.pulls[number - 1];
    return (
      pull && {
        number,
        state: pull.state,
        updated_at: new Date().toISOString(),
        head: { ref: pull.branch, sha: this.resolve(pull.branch) },
        base: { ref: pull.base, sha: this.resolve(pull.base), repo: { archived: this.archived } },
      }
    );
  }

  /** Commits on `branch`, opens a pull request for it the first time, and returns the payload of the event. */
  propose(files: Files, branch = "change") {
    this.commit(branch, files);
    const known = this.pulls.findIndex((pull) => pull.branch === branch) + 1;
    const number = known || this.pulls.push({ branch, base: "main", state: "open" });
    return this.payload({ action: known ? "synchronize" : "opened", number, pull_request: this.pull(number) });
  }

  /** Opens one more pull request for a branch that exists, and returns the payload of the event. */
  proposeAgainst(base: string, branch = "change") {
    const number = this.pulls.push({ branch, base, state: "open" });
    return this.payload({ action: "opened", number, pull_request: this.pull(number) });
  }

  /** `fields` with what every event of this repository carries. */
  payload(fields: object) {
    const [login, name] = this.fullName.split("/");
    const repository = { name, full_name: this.fullName, owner: { login }, default_branch: "main" };
    return { ...fields, repository, installation: { id: this.installation } };
  }

  /** The files that a pull request adds or changes, each with the headers of its hunks as a patch. */
  changedFiles(number: number) {
    const { base, head } = this.pull(number);
    const before = this.trees.get(this.mergeBase(base.sha, head.sha));
    const blobLines = (entry) => this.blobs.get(entry?.sha)?.toString().split("\n") ?? [];
    return [...this.trees.get(head.sha)]
      .filter(([path, entry]) => before.get(path)?.sha !== entry.sha)
      .map(([filename, entry]) => {
        const hunks = diffHunks(blobLines(before.get(filename)), blobLines(entry));
        const patch = hunks.map(({ from, to }) => `@@ -${from} +${from},${to - from + 1} @@`).join("\n");
        return { filename, hunks, patch };
      });
  }
}

/** A line counts as changed where the old file lacks it. Hunks have three lines of context. */
function diffHunks(before: string[], after: string[]) {
  const old = new Set(before);
  const hunks = [];
  for (const [index, line] of after.entries()) {
    if (old.has(line)) continue;
    const [from, to] = [Math.max(1, index - 2), Math.min(after.length, index + 4)];
    if (hunks.at(-1)?.to >= from - 1) hunks.at(-1).to = to;
    else hunks.push({ from, to });
  }
  return hunks;
}
