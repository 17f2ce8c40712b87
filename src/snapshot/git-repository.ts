import { obtain } from "../model/collections.js";
import { quote } from "../text/quote.js";
import { askGit, GitError, runGit } from "./git-command.js";

const DEEPEN = "Run `git fetch --unshallow`, or give actions/checkout `fetch-depth: 0`.";
const USUAL_BRANCHES = ["main", "master", "trunk", "develop"];

export interface Commit {
  readonly id: string;
  /** When it was committed, in ISO 8601. */
  readonly date: string;
}

/** A local repository, and the questions about its history that a review asks. */
export class GitRepository {
  /** Each takes two processes to find, and a review asks for the same few again and again. */
  readonly #commits = new Map<string, Promise<string | undefined>>();

  private constructor(
    /** The top of the work tree, or the repository itself where it is bare. */
    readonly root: string,
    /** The path from `root` to the folder that was opened, with a final slash; empty at the root. */
    readonly prefix: string,
    readonly hasWorkTree: boolean,
    readonly isShallow: boolean,
  ) {}

  /** The repository that holds `dir`. */
  static async open(dir: string): Promise<GitRepository> {
    const questions = ["--is-inside-work-tree", "--is-shallow-repository", "--show-prefix"];
    const output = await runGit(dir, ["rev-parse", ...questions]).catch((error: Error) => {
      if (!error.message.includes("not a git repository")) throw error;
      throw new GitError(`${quote(dir)} is not in a git repository. Run this in a clone, or name one with \`--dir\`.`);
    });
    const [inWorkTree, shallow, prefix = ""] = output.toString().split("\n");
    const root = inWorkTree === "true" ? await askGit(dir, ["rev-parse", "--show-toplevel"]) : undefined;
    return new GitRepository(root ?? dir, prefix, root !== undefined, shallow === "true");
  }

  /** The full id of the commit that `ref` names. */
  async resolve(ref: string): Promise<string> {
    const commit = await this.find(ref);
    if (commit) return commit;
    throw new GitError(`Git knows no commit named ${quote(ref)}. ${await this.#remedyForUnknown(ref)}`);
  }

  /** Such as `origin/main`. */
  async defaultBranch(): Promise<string> {
    return (await this.#defaultRef()).replace(/^refs\/\w+\//, "");
  }

  /** The same without its remote. */
  async defaultBranchName(): Promise<string> {
    return (await this.#defaultRef()).replace(/^refs\/(?:heads|remotes\/[^/]+)\//, "");
  }

  /**
   * The branch that changes are merged into. A clone knows it as its remote's `HEAD`; a repository that was pushed
   * and not cloned does not, and there the usual names are tried.
   */
  async #defaultRef(): Promise<string> {
    const remotes = (await askGit(this.root, ["remote"]))?.split("\n").filter(Boolean) ?? [];
    const remote = remotes.includes("origin") ? "origin" : (remotes[0] ?? "origin");
    const head = await askGit(this.root, ["symbolic-ref", "--quiet", `refs/remotes/${remote}/HEAD`]);
    const configured = await askGit(this.root, ["config", "--get", "init.defaultBranch"]);
    const names = [...USUAL_BRANCHES, configured].filter(Boolean);
    const refs = [
      head,
      ...names.map((name) => `refs/remotes/${remote}/${name}`),
      ...names.map((name) => `refs/heads/${name}`),
    ];
    const listing = await askGit(this.root, [
      "for-each-ref",
      "--format=%(refname)",
      ...refs.flatMap((ref) => ref ?? []),
    ]);
    const found = refs.find((ref) => ref && listing?.split("\n").includes(ref));
    if (found) return found;
    const remedy = this.isShallow ? ` This clone is shallow, and may lack it. ${DEEPEN}` : "";
    throw new GitError(`Cannot tell which is the default branch. Name it, as in \`--base origin/main\`.${remedy}`);
  }

  /** The id of the tree with no files, which stands for the parent of a first commit. */
  async emptyTree(): Promise<string> {
    return (await runGit(this.root, ["hash-object", "-t", "tree", "--stdin"])).toString().trim();
  }

  /** Where `head` left `base`. */
  async mergeBase(base: string, head: string): Promise<string> {
    const commits = await Promise.all([this.resolve(base), this.resolve(head)]);
    const mergeBase = await askGit(this.root, ["merge-base", ...commits]);
    if (mergeBase) return mergeBase;
    const pair = `${quote(base)} and ${quote(head)}`;
    throw new GitError(
      this.isShallow
        ? `This clone is shallow, and does not reach the merge base of ${pair}. ${DEEPEN}`
        : `${pair} share no history. Name the branch that this one started from with \`--base\`.`,
    );
  }

  /**
   * The last `count` commits of the current branch that changed any of `paths`, newest first. A merge counts as one.
   * The paths start at the folder that was opened, and in them `*` matches anything.
   */
  async commitsChanging(paths: readonly string[], count: number): Promise<Commit[]> {
    const command = ["rev-list", "--first-parent", "--timestamp", `--max-count=${count}`, "--stdin"];
    // Characters that git would read as syntax become `?`, which matches them.
    const pathspecs = paths.map((path) => (this.prefix + path).replace(/^:|[[\\\r\n]/g, "?"));
    const input = [await this.resolve("HEAD"), "--", ...pathspecs, ""].join("\n");
    const output = await runGit(this.root, command, input);
    return [...output.toString().matchAll(/^(\d+) (\w+)$/gm)].map(([, seconds, id = ""]) => ({
      id,
      date: new Date(Number(seconds) * 1000).toISOString(),
    }));
  }

  /** The full id of the commit that `ref` names, if it names one. */
  find(ref: string): Promise<string | undefined> {
    return obtain(this.#commits, ref, () => this.#lookUp(ref));
  }

  async #lookUp(ref: string): Promise<string | undefined> {
    if (ref.startsWith("-")) return undefined;
    // Two steps, since a suffix would change the meaning of a ref such as `:/text`.
    const object = await askGit(this.root, ["rev-parse", "--quiet", "--verify", ref]);
    if (!object || !/^[0-9a-f]+$/.test(object)) return undefined;
    return askGit(this.root, ["rev-parse", "--quiet", "--verify", `${object}^{commit}`]);
  }

  async #remedyForUnknown(ref: string): Promise<string> {
    if (await this.find(`origin/${ref}`)) return `Did you mean ${quote(`origin/${ref}`)}?`;
    if (ref === "HEAD") return "Make a first commit.";
    if (this.isShallow) return `This clone is shallow, and may lack it. Fetch that branch too. ${DEEPEN}`;
    return "Check its spelling, or fetch it first.";
  }
}
