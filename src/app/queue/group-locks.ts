/** The concurrency groups that have a job running, in any queue of this process. */
export class GroupLocks {
  readonly #held = new Set<string>();
  readonly #listeners: (() => void)[] = [];

  isHeld(group: string): boolean {
    return this.#held.has(group);
  }

  hold(group: string): void {
    this.#held.add(group);
  }

  release(group: string): void {
    this.#held.delete(group);
    for (const listener of this.#listeners) listener();
  }

  /** A job of one queue may be waiting for a group that a job of another queue holds. */
  onRelease(listener: () => void): void {
    this.#listeners.push(listener);
  }
}
