/** The types cannot be written. The message says why, and what to do. */
export class TypingsError extends Error {
  override readonly name = "TypingsError";
}
