export interface Repository {
  readonly owner: string;
  readonly repo: string;
}

/** The repository's path in the REST API. */
export function repositoryPath({ owner, repo }: Repository): string {
  return `/repos/${encodeURIComponent(owner)}/${encodeURIComponent(repo)}`;
}
