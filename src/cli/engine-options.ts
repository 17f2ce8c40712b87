import { readFileSync } from "node:fs";
import type { Config } from "../config/config.js";
import { ConfigError, parseConfig } from "../scan/load-config.js";
import type { EngineOptions } from "../scan/options.js";
import { quote, visible } from "../text/quote.js";
import type { Flags } from "./arguments.js";
import type { OuterConfig } from "./outer-config.js";
import { UsageError } from "./usage-error.js";

export async function engineOptions(flags: Flags, outer?: OuterConfig): Promise<EngineOptions> {
  const given = flags.config === undefined ? undefined : await validConfig(readConfigFile(flags.config), flags.config);
  return {
    skip: { code: flags["skip-code"], health: flags["skip-health"], sync: flags["skip-sync"] },
    config: given ?? (outer && (await inherit(outer))),
    remoteHosts: "any",
  };
}

async function inherit({ path, folder, read }: OuterConfig): Promise<Config> {
  const { forSubfolder } = await import("../config/subfolder.js");
  const config = forSubfolder(await validConfig(await read(), path), folder);
  console.error(`i18n-doctor: Using the config ${visible(path)}.`);
  return config;
}

async function validConfig(bytes: Uint8Array, path: string): Promise<Config> {
  const { config, findings } = await parseConfig(bytes, path);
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
