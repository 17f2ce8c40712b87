import type { Repository } from "../snapshot/github/repository.js";
import { quote } from "../text/quote.js";
import { UsageError } from "./usage-error.js";

const GITHUB_HOSTS = ["github.com", "www.github.com"];
const REPOSITORY_PATH = /^\/([\w.-]+)\/([\w.-]+?)(?:\.git)?(?:\/tree\/(.+?))?\/?$/;

export interface GitHubAddress extends Repository {
  readonly host: string;
  /** What follows `/tree/`: a ref, which may hold slashes, and then perhaps a folder. */
  readonly tree: readonly string[];
}

/** Only GitHub and `enterpriseHost` are accepted, so that an address can never choose where the token goes. */
export function parseGitHubAddress(address: string, enterpriseHost: string | undefined): GitHubAddress {
  const url = URL.parse(address);
  // The address is not repeated in an error: it may hold a password.
  const [, owner, repo, tree] = REPOSITORY_PATH.exec(url?.pathname ?? "") ?? [];
  if (url && !GITHUB_HOSTS.includes(url.host) && url.host !== enterpriseHost?.toLowerCase()) {
    throw new UsageError(
      `${quote(url.host)} is not GitHub. For GitHub Enterprise Server, set \`GHE_HOST\` in the shell; otherwise scan a clone.`,
    );
  }
  if (!url || !owner || !repo) {
    throw new UsageError(
      "The address must look like `https://github.com/owner/repo`, with `/tree/branch` if you like.",
    );
  }
  return { host: url.host, owner, repo, tree: tree?.split("/").filter(Boolean).map(decoded) ?? [] };
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
