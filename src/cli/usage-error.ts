/** The command cannot be carried out as it was given. The message says why, and what to do. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}
