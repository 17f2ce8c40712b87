import { type Logger, pino } from "pino";

/** One JSON object a line, on standard output. */
export function createLog(level: string): Logger {
  return pino({ level, serializers: { err: describeError } });
}

/** Only these fields are logged, because libraries hang whole payloads, commands and requests on their errors. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { name, message, stack, code, status } = error as NodeJS.ErrnoException & { status?: number };
  return { type: name, message, code, status, stack };
}
