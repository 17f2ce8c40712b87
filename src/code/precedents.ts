/**
 * What was decided for the base of a review, so that its head is judged alike. Several checks are skipped or lowered
 * on a threshold; a change that tips one must not make old debt look new, nor hide a break that it causes.
 */
export class Precedents {
  readonly #base: ReadonlyMap<string, unknown>;
  readonly #own = new Map<string, unknown>();

  constructor(base?: Precedents) {
    this.#base = base ? base.#own : new Map();
  }

  /** The base's answer to a question, if it had one; else `answer`, which is absent where the question does not arise. */
  follow(question: string, answer: boolean | undefined): boolean {
    return (this.swap(question, answer) ?? answer) === true;
  }

  /** Records this side's answer, and gives the base's. The question settles its type. */
  swap<Answer>(question: string, answer: Answer): Answer | undefined {
    this.#own.set(question, answer);
    return this.#base.get(question) as Answer | undefined;
  }
}
