import pLimit from "p-limit";
import { inBatches } from "../../model/collections.js";
import type { FileRef } from "../../model/snapshot.js";
import { encodePath } from "../../text/url.js";
import { blobId } from "../git-objects.js";
import type { GitHubApi } from "./api.js";
import { GitHubError, hasStatus, isOutage } from "./errors.js";
import { GITHUB_API_URL } from "./hosts.js";
import { type Repository, repositoryPath } from "./repository.js";

/** GraphQL cuts a blob's text off here. */
const GRAPHQL_TEXT_BYTES = 512_000;
const BATCH_FILES = 200;
const BATCH_BYTES = 2 * 1024 * 1024;
/** A query for this few files is not what made GitHub time out, so it is not split further. */
const SMALL_BATCH_FILES = 16;
/** While GraphQL is down, this many files may cost a REST request each. More would drain the quota. */
const MOST_FALLBACK_FILES = 100;
const PARALLEL_QUERIES = 4;
const PARALLEL_DOWNLOADS = 8;

interface Texts {
  readonly repository: Readonly<Record<string, { readonly text: string | null } | null>> | null;
}

/** The bytes of each file, checked against its id: in GraphQL batches, and one by one where those cannot serve. */
export async function readBlobs(
  api: GitHubApi,
  repository: Repository,
  commit: string,
  files: readonly FileRef[],
): Promise<Uint8Array[]> {
  const contents = new Map<string, Uint8Array>();
  for (const { id, size } of files) if (size === 0) contents.set(id, new Uint8Array());
  const distinct = [...new Map(files.map((file) => [file.id, file])).values()];
  const unread = () => distinct.filter(({ id }) => !contents.has(id));

  if (api.hasToken) {
    const batches = inBatches(
      unread().filter(({ size }) => size <= GRAPHQL_TEXT_BYTES),
      ({ size }) => size,
      BATCH_BYTES,
      BATCH_FILES,
    );
    await forEach(batches, PARALLEL_QUERIES, (batch) => queryTexts(api, repository, batch, contents)).catch((error) => {
      if (!isOutage(error) || unread().length > MOST_FALLBACK_FILES) throw error;
    });
  }
  await forEach(unread(), PARALLEL_DOWNLOADS, async (file) => {
    contents.set(file.id, await download(api, repository, commit, file));
  });
  return files.map(({ id }) => contents.get(id) as Uint8Array);
}

/** Starts no more work once some has failed. */
async function forEach<Item>(items: Item[], parallel: number, work: (item: Item) => Promise<void>): Promise<void> {
  const limit = pLimit(parallel);
  await limit.map(items, work).finally(() => limit.clearQueue());
}

/** GitHub answers a query that is too heavy with a 5xx or with gaps; what is left is then asked for in halves. */
async function queryTexts(
  api: GitHubApi,
  { owner, repo }: Repository,
  files: readonly FileRef[],
  contents: Map<string, Uint8Array>,
): Promise<void> {
  const fields = files.map(({ id }, index) => `f${index}: object(oid: ${JSON.stringify(id)}) { ... on Blob { text } }`);
  const query = `query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${fields.join(" ")} } }`;
  const isSmall = files.length <= SMALL_BATCH_FILES;
  const answer = await api.graphql<Texts>(query, { owner, repo }, { isRepeatable: isSmall }).catch((error) => {
    if (isSmall || !isOutage(error)) throw error;
  });
  if (answer?.repository === null) throw new GitHubError("GitHub's GraphQL API does not find the repository.", 404);

  const unanswered: FileRef[] = [];
  for (const [index, file] of files.entries()) {
    const blob = answer?.repository[`f${index}`];
    if (!blob) unanswered.push(file);
    const bytes = blob?.text ? originalBytes(blob.text, file) : undefined;
    if (bytes) contents.set(file.id, bytes);
  }
  if (unanswered.length <= SMALL_BATCH_FILES) return;
  const half = Math.ceil(unanswered.length / 2);
  await queryTexts(api, { owner, repo }, unanswered.slice(0, half), contents);
  await queryTexts(api, { owner, repo }, unanswered.slice(half), contents);
}

/** GraphQL gives decoded text. The id tells whether one of the usual encodings restores the file. */
function originalBytes(text: string, file: FileRef): Uint8Array | undefined {
  const candidates = [() => Buffer.from(text), () => Buffer.from(`\uFEFF${text}`), () => Buffer.from(text, "latin1")];
  for (const encode of candidates) {
    const bytes = encode();
    if (matchesBlobId(file, bytes)) return bytes;
  }
  return undefined;
}

async function download(api: GitHubApi, repository: Repository, commit: string, file: FileRef): Promise<Uint8Array> {
  // With no token the API allows 60 requests an hour. The host of raw files does not draw on those.
  if (!api.hasToken && api.baseUrl === GITHUB_API_URL) {
    const path = encodePath(`${repository.owner}/${repository.repo}/${commit}/${file.path}`);
    const bytes = await api.bytes(`https://raw.githubusercontent.com/${path}`).catch((error) => {
      if (!hasStatus(error, 404)) throw error;
    });
    if (bytes && matchesBlobId(file, bytes)) return bytes;
  }
  const bytes = await api.bytes(`${repositoryPath(repository)}/git/blobs/${file.id}`);
  if (!matchesBlobId(file, bytes)) throw new GitHubError(`GitHub sent other bytes than those of blob ${file.id}.`, 0);
  return bytes;
}

function matchesBlobId({ id }: FileRef, bytes: Uint8Array): boolean {
  return blobId(bytes, id) === id;
}
