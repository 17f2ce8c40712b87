/** A request to GitHub failed. The message names the request, and holds no token and no file content. */
export class GitHubError extends Error {
  override readonly name: string = "GitHubError";
  /** 0 where no whole answer arrived. */
  readonly status: number;

  constructor(message: string, status: number) {
    super(message);
    this.status = status;
  }

  /** The same request may succeed later. A write that failed this way may have been carried out. */
  get isTransient(): boolean {
    return this.status === 0 || this.status >= 500;
  }
}

/** GitHub refused a request for now, without carrying it out. */
export class RateLimitError extends GitHubError {
  override readonly name = "RateLimitError";
  /** In milliseconds since the epoch. */
  readonly retryAt: number;

  constructor(retryAt: number) {
    super(`GitHub's rate limit is reached until ${new Date(retryAt).toISOString()}.`, 429);
    this.retryAt = retryAt;
  }

  override get isTransient(): boolean {
    return true;
  }
}

/** GitHub has announced a commit, as a fork's can be, that the server which answered does not have yet. */
export function isUnknownCommit(error: unknown): boolean {
  return hasStatus(error, 422) && /No commit found/i.test((error as GitHubError).message);
}

/** A 5xx or no answer. Unlike a rate limit, it does not forbid asking in another way. */
export function isOutage(error: unknown): boolean {
  return error instanceof GitHubError && error.isTransient && !(error instanceof RateLimitError);
}

export function hasStatus(error: unknown, ...statuses: number[]): boolean {
  return error instanceof GitHubError && statuses.includes(error.status);
}

/** Waits as GitHub asks: for `retry-after`, else until an empty quota is reset, else for a minute. */
export function rateLimitFrom(headers: Headers): RateLimitError {
  const reset = headers.get("x-ratelimit-remaining") === "0" ? Number(headers.get("x-ratelimit-reset")) * 1000 : 0;
  const retryAfter = Number(headers.get("retry-after")) * 1000;
  const wait = retryAfter || (reset ? reset - Date.now() : 60_000);
  return new RateLimitError(Date.now() + Math.min(Math.max(wait, 1000), 3_600_000));
}

/** The error for an answer with a status of 400 or more. */
export function errorFromResponse(request: string, { status, headers }: Response, body: Buffer): GitHubError {
  const reason = reasonIn(body);
  const isLimited =
    headers.has("retry-after") || headers.get("x-ratelimit-remaining") === "0" || /rate limit|abuse/i.test(reason);
  if (status === 429 || (status === 403 && isLimited)) return rateLimitFrom(headers);
  return new GitHubError(`GitHub answered ${status}${reason && ` (${reason})`} to ${request}.`, status);
}

function reasonIn(body: Buffer): string {
  try {
    return (JSON.parse(body.toString()).message.split("\n")[0] as string).slice(0, 120);
  } catch {
    return "";
  }
}
