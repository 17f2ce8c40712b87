import { ConfigError } from "../scan/load-config.js";
import { visible } from "../text/quote.js";

/** These errors explain themselves. They are matched by name, because importing `SetupError` would load the App. */
const EXPLAINED = new Set([
  "UsageError",
  "GitError",
  "TypingsError",
  "LimitError",
  "SetupError",
  "ProxyError",
  "EngineError",
]);

/** What to tell the user of an error that ended a command. Only a fault of ours comes with a stack. */
export function describeFailure(error: unknown): string {
  if (error instanceof ConfigError) {
    const problems = error.findings.flatMap(({ filePath, line, column, message, help }) => [
      `  ${visible(`${filePath}:${line}:${column}  ${message}`)}`,
      `    ${visible(help)}`,
    ]);
    return ["i18n-doctor: The config is not valid.", ...problems].join("\n");
  }
  if (error instanceof Error && EXPLAINED.has(error.name)) {
    return `i18n-doctor: ${visible(error.message)}`;
  }
  if (error instanceof Error && "syscall" in error) {
    const remedy = "path" in error ? " Make it readable, or leave it out with `ignore.paths`." : "";
    return `i18n-doctor: ${visible(error.message)}.${remedy}`;
  }
  const trace = error instanceof Error ? (error.stack ?? error.message) : String(error);
  return `i18n-doctor: Unexpected failure. Please report it.\n${trace.split("\n").map(visible).join("\n")}`;
}
