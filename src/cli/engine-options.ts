import { readFileSync } from "node:fs";
import type { Config } from "../config/config.js";
import type { EngineOptions } from "../scan/options.js";
import { quote } from "../text/quote.js";
import type { Flags } from "./arguments.js";
import { UsageError } from "./usage-error.js";

export async function engineOptions(flags: Flags): Promise<EngineOptions> {
  return {
    skip: { code: flags["skip-code"], health: flags["skip-health"], sync: flags["skip-sync"] },
    config: flags.config === undefined ? undefined : await readConfig(flags.config),
    remoteHosts: "any",
  };
}

async function readConfig(path: string): Promise<Config> {
  const { ConfigError, parseConfig } = await import("../scan/load-config.js");
  const { config, findings } = await parseConfig(readConfigFile(path), path);
  if (!config) throw new ConfigError(findings);
  return config;
}

function readConfigFile(path: string): Uint8Array {
  try {
    return readFileSync(path);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new UsageError(`Cannot read the config file ${quote(path)} (${code}). Check the path given to \`--config\`.`);
  }
}
