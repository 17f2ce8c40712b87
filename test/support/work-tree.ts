import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { devNull, tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { type Files, toBytes } from "./snapshots.js";

const GIT_ENVIRONMENT = {
  GIT_CONFIG_GLOBAL: devNull,
  GIT_AUTHOR_NAME: "Test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "Test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

/** A folder on disk that is removed when the test ends. */
export class WorkTree {
  readonly dir = realpathSync(mkdtempSync(join(tmpdir(), "i18n-doctor-")));

  constructor(files: Files = {}) {
    onTestFinished(() => rmSync(this.dir, { recursive: true, force: true }));
    this.write(files);
  }

  /** A repository with `files` committed on `main`. */
  static repository(files: Files, ...initFlags: string[]) {
    const tree = new WorkTree();
    tree.git("init", "--initial-branch=main", ...initFlags);
    tree.commit(files);
    return tree;
  }

  path(path: string) {
    return join(this.dir, path);
  }

  /** `null` deletes a file. */
  write(files: Files) {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(path)), { recursive: true });
      if (content === null) rmSync(this.path(path));
      else writeFileSync(this.path(path), toBytes(content));
    }
  }

  git(...args: string[]) {
    const env = { ...process.env, ...GIT_ENVIRONMENT };
    return execFileSync("git", args, { cwd: this.dir, env, encoding: "utf8", stdio: "pipe" }).trim();
  }

  /** Returns the commit's id. */
  commit(files: Files = {}) {
    this.write(files);
    this.git("add", "--all");
    this.git("commit", "--allow-empty", "--message=Change");
    return this.git("rev-parse", "HEAD");
  }

  clone(...flags: string[]) {
    const copy = new WorkTree();
    copy.git("clone", ...flags, `file://${this.dir}`, ".");
    return copy;
  }
}

/** Each path of a snapshot with its text. */
export async function textsOf(snapshot) {
  const files = await snapshot.list();
  const contents = await snapshot.read(files);
  return Object.fromEntries(files.map(({ path }, index) => [path, Buffer.from(contents[index]).toString()]));
}
