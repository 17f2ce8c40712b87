import type { Snapshot } from "../model/snapshot.js";
import { linksUnder } from "../report/links.js";
import { GitHubApi } from "../snapshot/github/api.js";
import { GitHubError, hasStatus, RateLimitError } from "../snapshot/github/errors.js";
import { restApiUrl, siteUrl } from "../snapshot/github/hosts.js";
import { repositoryPath } from "../snapshot/github/repository.js";
import { githubSnapshot } from "../snapshot/github.js";
import { counted } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { encodePath } from "../text/url.js";
import { type GitHubAddress, parseGitHubAddress } from "./github-address.js";
import { githubToken } from "./github-token.js";
import { outerConfigIn } from "./outer-config.js";
import { withProgress } from "./progress.js";
import type { Project } from "./project.js";
import { UsageError } from "./usage-error.js";

/** Each costs a request, of which there may be only 60 an hour. */
const MOST_REF_SEGMENTS = 6;

interface Revision {
  readonly commit: string;
  readonly ref: string;
  readonly prefix: string;
}

/** A repository on GitHub, read through its API. `GHE_HOST`, where the shell sets it, takes GitHub's place. */
export async function githubProject(url: string): Promise<Project> {
  const { GHE_HOST, GHE_PROTOCOL } = process.env;
  const address = parseGitHubAddress(url, GHE_HOST);
  const name = `${address.owner}/${address.repo}`;
  if (GHE_HOST && address.host !== GHE_HOST.toLowerCase()) {
    console.error(`i18n-doctor: \`GHE_HOST\` is set, so ${name} is read from ${GHE_HOST}.`);
  }
  const api = new GitHubApi({ baseUrl: restApiUrl(GHE_HOST, GHE_PROTOCOL), token: githubToken(process.env, ".") });
  const fromGitHub = <Result>(work: (show: (status: string) => void) => Promise<Result>): Promise<Result> =>
    withProgress((show) => {
      show(`Reading ${name}…`);
      return work(show);
    }).catch((error) => {
      throw error instanceof GitHubError ? new UsageError(explain(error, name, api.hasToken)) : error;
    });

  const { commit, ref, prefix } = await fromGitHub(() => findRevision(api, address));
  const site = siteUrl(api.baseUrl);
  const whole = githubSnapshot(api, address, commit);
  return {
    async outerConfig() {
      const outer = await fromGitHub(() => outerConfigIn(whole, prefix));
      return outer && { ...outer, read: () => fromGitHub(async () => outer.read()) };
    },
    read: (work) =>
      fromGitHub((show) =>
        work(subfolderSnapshot(prefix, whole), (read, wanted) =>
          show(`Reading ${name}: ${read} of ${counted(wanted, "file")}…`),
        ),
      ),
    info: async () => ({
      name,
      origin: { commit, ref, repository: name, prefix },
      links: linksUnder(`${site}/${name}/blob/${commit}/${encodePath(prefix)}`),
    }),
  };
}

/** In `tree/a/b`, only GitHub knows whether `b` is part of the branch's name or a folder. */
async function findRevision(api: GitHubApi, address: GitHubAddress): Promise<Revision> {
  const path = repositoryPath(address);
  const { default_branch } = await api.get<{ default_branch: string }>(path);
  const tree = address.tree.length > 0 ? address.tree : [default_branch];
  for (let length = Math.min(tree.length, MOST_REF_SEGMENTS); length > 0; length--) {
    const ref = tree.slice(0, length).join("/");
    const found = await api.get<{ sha: string }>(`${path}/commits/${encodePath(ref)}`).catch((error) => {
      if (!hasStatus(error, 404, 422)) throw error;
    });
    if (found) return { commit: found.sha, ref, prefix: [...tree.slice(length), ""].join("/") };
  }
  throw new UsageError(
    `The repository has no branch, tag or commit named ${quote(tree.join("/"))}. Its default branch is ${quote(default_branch)}.`,
  );
}

/** One folder of a snapshot, as a snapshot of its own. */
function subfolderSnapshot(prefix: string, whole: Snapshot): Snapshot {
  return {
    async list() {
      const files = (await whole.list()).filter(({ path }) => path.startsWith(prefix));
      if (prefix && files.length === 0)
        throw new UsageError(`The commit has no folder ${quote(prefix)}. Check the address.`);
      return files.map((file) => ({ ...file, path: file.path.slice(prefix.length) }));
    },
    async links() {
      const links = (await whole.links?.()) ?? [];
      return links.filter((path) => path.startsWith(prefix)).map((path) => path.slice(prefix.length));
    },
    read: (files) => whole.read(files.map((file) => ({ ...file, path: prefix + file.path }))),
  };
}

function explain(error: GitHubError, name: string, hasToken: boolean): string {
  if (error instanceof RateLimitError) {
    const minutes = counted(Math.max(1, Math.ceil((error.retryAt - Date.now()) / 60_000)), "minute");
    const remedy = hasToken ? "scan a clone" : "set `GITHUB_TOKEN`, which raises the limit";
    return `GitHub's rate limit is reached. Try again in ${minutes}, or ${remedy}.`;
  }
  if (error.status === 401) {
    return hasToken
      ? "GitHub refused `GITHUB_TOKEN`. Renew it, or unset it."
      : "GitHub asks for a login. Set `GITHUB_TOKEN`.";
  }
  if (error.status === 404) {
    const remedy = hasToken ? "that `GITHUB_TOKEN` may read it" : "set `GITHUB_TOKEN` if it is private";
    return `The repository ${name} was not found. Check the address, and ${remedy}.`;
  }
  if (error.status === 409) return `The repository ${name} is empty.`;
  return `${error.message} ${error.isTransient ? "Check the connection and try again, or scan" : "Scan"} a clone instead.`;
}
