import type { GitHubApi } from "../../snapshot/github/api.js";
import type { Subject } from "./external-id.js";

/** The part of a logger that publishing needs. */
export interface Log {
  info(fields: object, message: string): void;
  warn(fields: { readonly err: unknown }, message: string): void;
}

/** Where a review is posted, and by whom: the App, or a workflow that runs the Action. */
export interface PublishContext {
  /** It is undefined in a workflow, whose token does not tell which App it stands for. */
  readonly appId: number | undefined;
  readonly api: GitHubApi;
  /** The path of the repository in the REST API. */
  readonly path: string;
  /** The address of the repository's page. */
  readonly repositoryUrl: string;
  readonly log: Log;
  onConclusion?(kind: Subject["kind"], conclusion: string): void;
}
