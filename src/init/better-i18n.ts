/** Takes over the settings of a team that comes from Better i18n. Its config is read, and never run. */

import { deserialize } from "node:v8";
import type { Config } from "../config/config.js";
import { decode } from "../formats/decode.js";
import { LIMITS } from "../model/limits.js";
import type { Snapshot } from "../model/snapshot.js";
import { parseInChild } from "../parsers/child-process.js";
import { parseConfigText } from "../scan/config-text.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { BetterI18nSettings } from "./better-i18n-module.js";

export interface TakenOver {
  readonly path: string;
  readonly project?: string;
  readonly sourceLocale?: string;
  readonly rules: Config["rules"];
  /** What was taken, and what was not. */
  readonly notes: readonly string[];
}

const NAME = /(?:^|\/)i18n\.config\.[cm]?[jt]s$/;
const MOST_FILES = 10;

/** Each value is tried on its own, so that one which is not valid costs no other. */
function asConfig(settings: object): Config | undefined {
  const result = parseConfigText(JSON.stringify(settings));
  return "config" in result ? result.config : undefined;
}

function convert(path: string, settings: BetterI18nSettings): TakenOver {
  const project = settings.project && asConfig({ remote: { project: settings.project } })?.remote?.project;
  const sourceLocale = settings.defaultLocale && asConfig({ sourceLocale: settings.defaultLocale })?.sourceLocale;
  const tried = settings.rules.map(
    ([id, severity]) => [id, asConfig({ rules: { [id]: severity ?? "?" } })?.rules] as const,
  );
  const rules = Object.assign({}, ...tried.map(([, valid]) => valid));
  const left = [
    ...(project ? [] : ["the project, which is not written out as `org/name`"]),
    ...tried.flatMap(([id, valid]) => (valid ? [] : `the rule ${quote(id)}, whose name or severity is not known`)),
    ...(settings.selectsFiles
      ? ["`lint.include` and `lint.exclude`, since `ignore.paths` would hide locale files too"]
      : []),
  ];
  const taken = [
    project && "the project",
    sourceLocale && "the source locale",
    Object.keys(rules).length > 0 && "`lint.rules`",
  ];
  const took = listed(taken.flatMap((part) => part || []));
  const notes = [
    ...(took ? [`Took ${took} from ${quote(path)}.`] : []),
    ...left.map((part) => `Not taken over: ${part}.`),
  ];
  return { path, project, sourceLocale, rules, notes };
}

/** From the file nearest the root. Nuxt has a file of the same name, with neither a project nor `lint`. */
export async function takeOverBetterI18n(snapshot: Snapshot): Promise<TakenOver | undefined> {
  const depth = (path: string): number => path.split("/").length;
  const files = (await snapshot.list())
    .filter((file) => NAME.test(file.path) && file.size <= LIMITS.configFileBytes)
    .sort((one, other) => depth(one.path) - depth(other.path))
    .slice(0, MOST_FILES);
  for (const file of files) {
    const decoded = decode((await snapshot.read([file]))[0] as Uint8Array);
    if (!("text" in decoded)) continue;
    const answer = await parseInChild(new URL("./better-i18n-module.js", import.meta.url), decoded.text);
    const settings: BetterI18nSettings | undefined = answer && deserialize(answer);
    if (!settings)
      return {
        path: file.path,
        rules: {},
        notes: [`Nothing was taken over from ${quote(file.path)}, which cannot be parsed.`],
      };
    if (settings.project || settings.rules.length > 0 || /better-i18n|i18nWorkspaceConfig/.test(decoded.text))
      return convert(file.path, settings);
  }
  return undefined;
}
