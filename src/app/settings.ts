/** The operator's environment variables. `.env.example` explains each. */

import { availableParallelism } from "node:os";
import { z } from "zod";

function wholeNumber(least: number, most: number) {
  const error = `must be a whole number from ${least} to ${most}`;
  return z.coerce.number({ error }).int({ error }).min(least, { error }).max(most, { error });
}

const HOST_AND_PORT = /^(?:[\w.-]+|\[[\da-f:]+\])(?::\d+)?$/i;
const LOG_LEVELS = ["trace", "debug", "info", "warn", "error", "fatal", "silent"] as const;

export const serviceVariables = z.object({
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: "must be a URL such as redis://localhost:6379" }).optional(),
  REMOTE_HOSTS: z
    .string()
    .transform((hosts) =>
      hosts
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean),
    )
    .refine((hosts) => hosts.every((host) => HOST_AND_PORT.test(host)), "must be host names, separated by commas")
    .default([]),
  METRICS_TOKEN: z.string().optional(),
  REVIEW_CONCURRENCY: wholeNumber(1, 256).default(16),
  REVIEW_WORKERS: wholeNumber(1, 64).default(Math.min(Math.max(availableParallelism(), 2), 4)),
  REVIEW_MEMORY_MB: wholeNumber(64, 65_536).default(2048),
  REVIEW_TIMEOUT_SECONDS: wholeNumber(1, 3600).default(300),
  RECOVERY_INTERVAL_SECONDS: wholeNumber(1, 3600).default(60),
});

export const serverVariables = z.object({
  APP_ID: wholeNumber(1, Number.MAX_SAFE_INTEGER).optional(),
  WEBHOOK_SECRET: z.string().optional(),
  WEBHOOK_PATH: z.string().startsWith("/", "must start with a slash").default("/api/github/webhooks"),
  WEBHOOK_PROXY_URL: z.url({ protocol: /^https?$/, error: "must be a URL" }).optional(),
  GHE_HOST: z.string().regex(HOST_AND_PORT, "must be a host name such as github.example.com").optional(),
  GHE_PROTOCOL: z.enum(["https", "http"], "must be https or http").default("https"),
  HOST: z.string().default("localhost"),
  PORT: wholeNumber(0, 65_535).default(3000),
  LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`).default("info"),
});

export type Settings = ReturnType<typeof readSettings>;

/** The App cannot start as it is set up. The message names the remedy. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

/** An empty variable counts as unset. A message never quotes a value, which may be a secret. */
export function readVariables<Schema extends z.ZodType>(schema: Schema, env: NodeJS.ProcessEnv): z.output<Schema> {
  const result = schema.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value?.trim())));
  if (result.success) return result.data;
  const problems = new Set(result.error.issues.map(({ path, message }) => `${String(path[0])} ${message}.`));
  throw new SetupError([...problems].join(" "));
}

export function readSettings(env: NodeJS.ProcessEnv) {
  const variables = readVariables(serviceVariables, env);
  return {
    redisUrl: variables.REDIS_URL,
    remoteHosts: variables.REMOTE_HOSTS,
    metricsToken: variables.METRICS_TOKEN,
    concurrency: variables.REVIEW_CONCURRENCY,
    workers: variables.REVIEW_WORKERS,
    workerMemoryMb: variables.REVIEW_MEMORY_MB,
    reviewTimeoutSeconds: variables.REVIEW_TIMEOUT_SECONDS,
    recoveryIntervalSeconds: variables.RECOVERY_INTERVAL_SECONDS,
  };
}
