/** What the GitHub stand-in serves under `/repos/{owner}/{repo}`. It refuses what GitHub refuses. */

import type { Repository } from "./github-repository.js";

export const APP = { id: 31, slug: "i18n-doctor" };
export const BOT = { login: "i18n-doctor[bot]", type: "Bot" };

/** Thrown, or returned by a route or a fault, for any answer but 200 with JSON. */
export class Answer {
  constructor(
    readonly status: number,
    readonly body: object = { message: "Refused" },
    readonly headers: Record<string, string> = {},
  ) {}
}

export function must(value, status = 404, message = "Not Found") {
  if (!value) throw new Answer(status, { message });
  return value;
}

export function paged(url: URL, items: unknown[], wrap = (page) => page): Answer {
  const size = Number(url.searchParams.get("per_page") ?? 30);
  const start = Number(url.searchParams.get("cursor") ?? 0);
  const next = new URL(url);
  next.searchParams.set("cursor", String(start + size));
  const headers = start + size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return new Answer(200, wrap(items.slice(start, start + size)), headers);
}

const withId = (items, id) => must(items.find((item) => item.id === Number(id)));
const ofPull = (items, number) => items.filter((item) => item.number === Number(number));
const fits = (text = "") => must(Buffer.byteLength(text) <= 65_535, 422, "Text is too long");

function updateCheckRun(run, { output, ...fields }) {
  const { annotations = [], ...texts } = output ?? {};
  must(!output || (output.title && output.summary), 422, "Output needs a title and a summary");
  must(annotations.length <= 50, 422, "Too many annotations");
  for (const text of Object.values(texts)) fits(text as string);
  run.annotations.push(...annotations);
  return Object.assign(run, fields, { output: { ...run.output, ...texts, annotations_count: run.annotations.length } });
}

function addComment(repo, list, number, fields) {
  fits(fields.body);
  list.push({ ...fields, id: ++repo.lastId, number: Number(number), user: repo.author.user });
  return list.at(-1);
}

/** By method and path. `{name}` stands for one segment, and `{*}` for the rest. */
export function repositoryRoutes(repo: Repository, url: URL, body, treeLimit: number) {
  const commit = (ref) => ({ sha: must(repo.resolve(ref)) });
  return {
    "GET ": () => ({ full_name: repo.fullName, default_branch: "main", archived: repo.archived }),
    "GET /branches/{*}": (name) => ({ name, commit: commit(name) }),
    "GET /commits/{sha}/check-runs": (sha) => {
      const runs = repo.checkRuns.filter((run) => run.head_sha === sha).toReversed();
      return paged(url, runs, (page) => ({ total_count: runs.length, check_runs: page }));
    },
    "GET /commits/{*}": (ref) => commit(ref === "HEAD" ? "main" : ref),
    "GET /compare/{*}": (range) => {
      const [base, head] = range.split("...").map(commit);
      return { base_commit: base, merge_base_commit: commit(repo.mergeBase(base.sha, head.sha)) };
    },
    "GET /git/trees/{id}": (id) => {
      const isRecursive = url.searchParams.has("recursive");
      const tree = must(repo.trees.has(id)) && repo.listTree(id, isRecursive);
      const truncated = isRecursive && tree.length > treeLimit;
      return { tree: truncated ? tree.slice(0, treeLimit) : tree, truncated };
    },
    "GET /git/commits/{id}": (id) => ({ ...commit(id), parents: [repo.parents.get(id) ?? []].flat().map(commit) }),
    "GET /git/blobs/{id}": (id) => must(repo.blobs.get(id)),
    "POST /check-runs": () => {
      const run = { id: ++repo.lastId, app: repo.author.app, status: "queued", conclusion: null, annotations: [] };
      repo.checkRuns.push(updateCheckRun(run, { ...body, head_sha: commit(body.head_sha).sha }));
      return run;
    },
    "GET /check-runs/{id}": (id) => withId(repo.checkRuns, id),
    "PATCH /check-runs/{id}": (id) => updateCheckRun(withId(repo.checkRuns, id), body),
    "GET /check-runs/{id}/annotations": (id) => paged(url, withId(repo.checkRuns, id).annotations),
    "GET /issues/{number}/comments": (number) => paged(url, ofPull(repo.comments, number)),
    "POST /issues/{number}/comments": (number) => addComment(repo, repo.comments, number, body),
    "PATCH /issues/comments/{id}": (id) => fits(body.body) && Object.assign(withId(repo.comments, id), body),
    "DELETE /issues/comments/{id}": (id) => {
      repo.comments.splice(repo.comments.indexOf(withId(repo.comments, id)), 1);
      return new Answer(204);
    },
    "GET /pulls": () =>
      paged(
        url,
        repo.pulls.map((_, index) => repo.pull(index + 1)).filter(({ state }) => state === "open"),
      ),
    "GET /pulls/{number}": (number) => must(repo.pull(Number(number))),
    "GET /pulls/{number}/files": (number) => paged(url, repo.changedFiles(Number(number))),
    "GET /pulls/{number}/comments": (number) => paged(url, ofPull(repo.reviewComments, number)),
    "POST /pulls/{number}/reviews": (number) => {
      const files = repo.changedFiles(Number(number));
      for (const { path, line, start_line = line } of body.comments) {
        const hunks = files.find(({ filename }) => filename === path)?.hunks ?? [];
        const isInDiff = hunks.some(({ from, to }) => from <= start_line && line <= to);
        must(isInDiff, 422, "Line must be part of the diff");
      }
      for (const comment of body.comments) addComment(repo, repo.reviewComments, number, comment);
      return addComment(repo, repo.reviews, number, body);
    },
  };
}

/** Answers the one kind of GraphQL query that the App sends: blobs by id, each under an alias. */
export function queryBlobs(repo: Repository, query: string) {
  const blobs = [...query.matchAll(/(\w+): object\(oid: "(\w+)"\)/g)].map(([, alias, id]) => {
    const bytes = repo.blobs.get(id);
    return [alias, bytes ? { text: bytes.includes(0) ? null : bytes.toString("utf8", 0, 512_000) } : null];
  });
  return { data: { repository: Object.fromEntries(blobs) } };
}
