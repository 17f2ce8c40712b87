import { CONFIG_PATHS, type Config, defaultConfig } from "../config/config.js";
import { decode } from "../formats/decode.js";
import type { Loader, Parser } from "../loader/loader.js";
import type { Finding } from "../model/finding.js";
import { formatBytes, LIMITS } from "../model/limits.js";
import type { FileRef, Snapshot } from "../model/snapshot.js";
import { invalidConfig } from "../rules/invalid-config.js";
import { FILE_START, LineIndex, type Position } from "../text/position.js";

/** A config, or what is wrong with it. */
export interface ParsedConfig {
  readonly config?: Config;
  readonly findings: Finding[];
}

export class ConfigError extends Error {
  override readonly name = "ConfigError";

  constructor(readonly findings: readonly Finding[]) {
    super(findings.map(({ filePath, line, message }) => `${filePath}:${line}: ${message}`).join("\n"));
  }
}

const MOST_FINDINGS = 50;

function finding(filePath: string, { line, column }: Position, message: string, help: string): Finding {
  const { id: rule, category, severity } = invalidConfig;
  return {
    filePath,
    line,
    column,
    rule,
    category,
    severity,
    message,
    help,
    faults: [{ kind: "config", name: message }],
    detail: message,
  };
}

function tooLarge(filePath: string): ParsedConfig {
  const message = `The config is larger than the limit of ${formatBytes(LIMITS.configFileBytes)}.`;
  return { findings: [finding(filePath, FILE_START, message, "Use patterns instead of long lists.")] };
}

export async function parseConfig(bytes: Uint8Array, filePath: string): Promise<ParsedConfig> {
  if (bytes.length > LIMITS.configFileBytes) return tooLarge(filePath);
  const decoded = decode(bytes);
  if ("fault" in decoded) {
    const { fault } = decoded;
    return { findings: [finding(filePath, fault, `${fault.cause}.`, fault.remedy)] };
  }
  const { parseConfigText } = await import("./config-text.js");
  const result = parseConfigText(decoded.text);
  if ("config" in result) return { config: result.config, findings: [] };
  const lines = new LineIndex(decoded.text);
  const faults = result.faults.slice(0, MOST_FINDINGS);
  return {
    findings: faults.map(({ offset, message, remedy }) => finding(filePath, lines.positionAt(offset), message, remedy)),
  };
}

const configParser: Parser<{ readonly ref: FileRef }, ParsedConfig> = {
  variant: ({ ref }) => `config ${ref.path}`,
  maxBytes: LIMITS.configFileBytes,
  tooLarge: ({ ref }) => tooLarge(ref.path),
  parse: (bytes, { ref }) => parseConfig(bytes, ref.path),
  weigh: (_, { ref }) => 4 * ref.size + 1000,
};

export function configFileIn(files: readonly FileRef[]): FileRef | undefined {
  const found = files.filter(({ path }) => CONFIG_PATHS.includes(path));
  return found.sort((one, other) => CONFIG_PATHS.indexOf(one.path) - CONFIG_PATHS.indexOf(other.path))[0];
}

/** The config in `ref`, or the defaults where there is no such file. */
export async function loadConfig(snapshot: Snapshot, ref: FileRef | undefined, loader: Loader): Promise<ParsedConfig> {
  const [parsed] = await loader.load(snapshot, ref ? [{ ref }] : [], configParser);
  return parsed ?? { config: defaultConfig(), findings: [] };
}
