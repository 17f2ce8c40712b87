import type { FileRef, Snapshot } from "../model/snapshot.js";
import { quote } from "../text/quote.js";
import { GitError, records, runGit } from "./git-command.js";
import { LINK_MODE } from "./git-objects.js";

/** A record of `ls-tree --long` for a regular file. The size is `BAD` where a partial clone lacks the blob. */
const REGULAR_FILE = /^100\d{3} blob (\w+) +(\w+)\t(.+)$/s;

interface Listing {
  readonly files: readonly FileRef[];
  readonly links: readonly string[];
}

/** The files of a commit, given by its full id, that lie under `prefix` (empty, or a folder with a final slash). */
export function gitSnapshot(repository: string, commit: string, prefix = ""): Snapshot {
  let listing: Promise<Listing> | undefined;
  const list = () => (listing ??= listTree(repository, commit, prefix));
  return {
    list: async () => (await list()).files,
    links: async () => (await list()).links,
    read: (files) => readBlobs(repository, files),
  };
}

async function listTree(repository: string, commit: string, prefix: string): Promise<Listing> {
  const command = ["ls-tree", "-r", "-z", "--long", "--full-tree", "--end-of-options", commit];
  const output = await runGit(repository, prefix ? [...command, `:(literal)${prefix}`] : command).catch(
    explainPartialClone,
  );
  const all = records(output);
  const files = all.flatMap((record) => {
    const [, id, size, path] = REGULAR_FILE.exec(record) ?? [];
    return id && path ? [{ path: path.slice(prefix.length), id, size: Number(size) || 0 }] : [];
  });
  const links = all.filter((record) => record.startsWith(LINK_MODE));
  return { files, links: links.map((record) => record.slice(record.indexOf("\t") + 1 + prefix.length)) };
}

async function readBlobs(repository: string, files: readonly FileRef[]): Promise<Uint8Array[]> {
  if (files.length === 0) return [];
  const ids = files.map(({ id }) => `${id}\n`).join("");
  const output = await runGit(repository, ["cat-file", "--batch"], ids).catch(explainPartialClone);
  let offset = 0;
  return files.map(({ path }) => {
    const start = output.indexOf("\n", offset) + 1;
    const [, type, size] = output.toString("latin1", offset, start - 1).split(" ");
    if (type !== "blob") throw partialCloneError(`the content of ${quote(path)}`);
    offset = start + Number(size) + 1;
    return output.subarray(start, offset - 1);
  });
}

function explainPartialClone(error: Error): never {
  throw error.message.includes("promisor remote") ? partialCloneError("files of a commit that is needed") : error;
}

function partialCloneError(lacking: string): GitError {
  return new GitError(
    `This clone lacks ${lacking}, and i18n-doctor never fetches. Clone without \`--filter\`, or run \`git fetch --refetch --no-filter\`.`,
  );
}
