import type { Job } from "../job.js";

export interface Scheduled {
  readonly job: Job;
  readonly delayMs: number;
}

/** A job could not be queued just now. */
export class QueueError extends Error {
  override readonly name = "QueueError";
}

export interface QueueOptions {
  readonly name: string;
  /** Jobs that this process runs at once. */
  readonly concurrency: number;
  /** Jobs of one installation that run at once, in all processes together. */
  readonly perInstallation: number;
  /**
   * Does a job, and returns it if it is to be tried again. It never rejects.
   * `signal` says that the job is no longer this process's to do.
   */
  run(job: Job, signal: AbortSignal): Promise<Scheduled | undefined>;
}

/** Shares its slots fairly between installations. The queues of one store run one job of a concurrency group at a time. */
export interface Queue {
  /** Ignores a job that it already holds. */
  add(scheduled: Scheduled): Promise<void>;
  /** Jobs that wait or run. */
  depth(): Promise<number>;
  /** Finishes what would otherwise be left undone, for `graceMs` at most, and aborts the rest. */
  drain(graceMs: number): Promise<void>;
}

/** Which deliveries have been queued. They are stored with the jobs, so that losing the jobs loses the records too. */
export interface DeliveryRecords {
  record(delivery: string): Promise<void>;
  has(delivery: string): Promise<boolean>;
  /** When recovery last dealt with every delivery, in milliseconds since the epoch. */
  sweptAt(): Promise<number | undefined>;
  markSwept(time: number): Promise<void>;
  /** Whether this process is the first to ask in a period of `ms`. */
  claimSweep(ms: number): Promise<boolean>;
}

/** Lets `burst` jobs run at once, and then one for each `spacingMs`. */
export interface Pace {
  readonly burst: number;
  readonly spacingMs: number;
}

/** Where jobs are kept: in this process, or in Redis. */
export interface Store {
  readonly records: DeliveryRecords;
  /** Whether other processes can see which jobs this one runs. */
  readonly isShared: boolean;
  /** Why jobs cannot be queued just now, if they cannot. */
  readonly problem: string | undefined;
  /** Gives a job of the installation the next free turn under `pace`, and resolves to the milliseconds until then. */
  takeTurn(installation: number, pace: Pace): Promise<number>;
  openQueue(options: QueueOptions): Queue;
  /** `listener` is called whenever the store becomes ready, the first time included. */
  onReady(listener: () => void): void;
  close(): void;
}

/** A record must outlive the time that recovery looks back from its last sweep, or its delivery is queued again. */
export const DELIVERY_RECORD_TTL_MS = 6 * 3_600_000;
