import { GitHubError } from "../../snapshot/github/errors.js";

/** GitHub does not accept the App's own credentials. No job can run, and no job is at fault. */
export class AppRefusedError extends GitHubError {
  override readonly name = "AppRefusedError";
  /** When to ask again, in milliseconds since the epoch. */
  readonly retryAt: number;

  constructor(refusal: GitHubError, retryAt: number) {
    super(`${refusal.message} Check APP_ID and the private key against the App's settings page on GitHub.`, 401);
    this.retryAt = retryAt;
  }
}

/** GitHub knows no such installation: the App has been uninstalled, or was installed only a moment ago. */
export class UnknownInstallationError extends GitHubError {
  override readonly name = "UnknownInstallationError";
}
