import type { z } from "zod";
import type { configSchema } from "./schema.js";

export type Config = z.output<ReturnType<typeof configSchema>> & {
  /** The path from the config's folder down to the project, with a final slash, where the two differ. */
  readonly folder?: string;
};

/** Where the config may be, in the order in which it is looked for. */
export const CONFIG_PATHS: readonly string[] = [
  ".i18n-doctor.yml",
  ".i18n-doctor.yaml",
  ".github/.i18n-doctor.yml",
  ".github/.i18n-doctor.yaml",
  ".github/i18n-doctor.yml",
  ".github/i18n-doctor.yaml",
];

/** The schema takes its defaults from here, so that a project with no config never loads zod. */
export const DEFAULTS = {
  translations: "auto",
  failOn: "error",
  threshold: 70,
  comment: "auto",
  annotations: true,
  suggestions: true,
} as const;

export function defaultConfig(): Config {
  return {
    ...DEFAULTS,
    rules: {},
    ignore: { paths: [], keys: [], locales: [], text: [] },
    overrides: [],
    functions: [],
  };
}
