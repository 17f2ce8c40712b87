import type { Loader } from "../loader/loader.js";
import type { Catalog } from "../model/catalog.js";
import { LimitError } from "../model/limits.js";
import { quote } from "../text/quote.js";
import { ConfigError } from "./load-config.js";

/** What can fail while the rest is still judged. A set that fails before it is a catalog has only its pattern. */
export type Part = "code" | "published" | Pick<Catalog, "pattern">;

function subjectPhrase(part: Part): string {
  if (part === "code") return "The code was";
  return part === "published" ? "Published keys were" : `The translations in ${quote(part.pattern)} were`;
}

/** The parts of a scan in which the engine itself failed. The two sides of a review share one, so that both omit them. */
export class Failures {
  readonly #causes = new Map<Part, string>();
  readonly #loader: Loader;

  constructor(loader: Loader) {
    this.#loader = loader;
  }

  get count(): number {
    return this.#causes.size;
  }

  has(part: Part): boolean {
    return this.#causes.has(part);
  }

  /** Gives nothing if the part fails, or has failed before. */
  async attempt<Result>(part: Part, work: () => Promise<Result>): Promise<Result | undefined> {
    if (this.has(part)) return undefined;
    try {
      return await work();
    } catch (error) {
      if (!this.isInternal(error)) throw error;
      this.#causes.set(part, String(error));
      return undefined;
    }
  }

  /** Makes one part fail for the cause that another has. */
  spread(from: Part, to: Part): void {
    const cause = this.#causes.get(from);
    if (cause !== undefined) this.#causes.set(to, cause);
  }

  /** Makes the failure of either part that of both. */
  share(one: Part, other: Part): void {
    this.spread(one, other);
    this.spread(other, one);
  }

  /** A refusal, or an error of the disk or the network, is the caller's to report or to retry. */
  isInternal(error: unknown): boolean {
    const isFromSystem = error instanceof Error && "syscall" in error;
    return !(
      error instanceof LimitError ||
      error instanceof ConfigError ||
      isFromSystem ||
      this.#loader.isReadError(error)
    );
  }

  get notes(): string[] {
    const notes = [...this.#causes].map(
      ([part, cause]) =>
        `${subjectPhrase(part)} not checked, because i18n-doctor itself failed there: ${quote(cause)}.`,
    );
    return [...new Set(notes)];
  }
}
