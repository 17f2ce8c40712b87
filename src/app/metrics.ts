import { Counter, Gauge, Histogram, Registry } from "prom-client";

export type Metrics = ReturnType<typeof createMetrics>;

/** No label names an installation or a repository. `queueDepths` is asked at each scrape. */
export function createMetrics(queueDepths: () => Promise<Record<string, number>>) {
  const registry = new Registry();
  const registers = [registry];
  const counter = <Label extends string>(name: string, help: string, labelNames: Label[]) =>
    new Counter({ name: `i18n_doctor_${name}_total`, help, labelNames, registers });

  new Gauge({
    name: "i18n_doctor_queue_depth",
    help: "Jobs that wait or run.",
    labelNames: ["queue"],
    registers,
    async collect() {
      for (const [queue, depth] of Object.entries(await queueDepths())) this.set({ queue }, depth);
    },
  });
  return {
    registry,
    jobSeconds: new Histogram({
      name: "i18n_doctor_review_duration_seconds",
      help: "Time of the attempt that finished a job.",
      labelNames: ["kind"],
      buckets: [0.25, 0.5, 1, 2, 5, 10, 30, 60, 120, 300],
      registers,
    }),
    conclusions: counter("conclusions", "Check runs completed.", ["kind", "conclusion"]),
    failedAttempts: counter("failed_attempts", "Attempts at a job that failed.", ["kind"]),
    githubRequests: counter("github_requests", "Requests to GitHub; status 0 is no answer.", ["api", "status"]),
    cacheLookups: counter("cache_lookups", "Look-ups of parsed files and of tree listings.", ["cache", "result"]),
    recovered: counter("recovered_deliveries", "Deliveries that recovery read from GitHub's log.", []),
  };
}
