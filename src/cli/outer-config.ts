import { existsSync, lstatSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { CONFIG_PATHS } from "../config/config.js";
import type { Snapshot } from "../model/snapshot.js";
import { gitRootAbove } from "../snapshot/git-command.js";

/** The nearest config in a folder of the repository above a project that has none of its own. */
export interface OuterConfig {
  /** From the project. */
  readonly path: string;
  /** The way from the config's folder down to the project, with a final slash. */
  readonly folder: string;
  read(): Uint8Array | Promise<Uint8Array>;
}

/** `prefix` is the project's path in its repository. `has` and `read` take paths from the repository's root. */
function findOuter(
  prefix: string,
  has: (path: string) => boolean,
  read: (path: string) => ReturnType<OuterConfig["read"]>,
): OuterConfig | undefined {
  const names = prefix.split("/").slice(0, -1);
  for (let depth = names.length; depth >= 0; depth--) {
    const above = [...names.slice(0, depth), ""].join("/");
    const name = CONFIG_PATHS.find((path) => has(above + path));
    if (!name) continue;
    if (above === prefix) return undefined;
    return {
      path: "../".repeat(names.length - depth) + name,
      folder: prefix.slice(above.length),
      read: () => read(above + name),
    };
  }
  return undefined;
}

export function outerConfigOnDisk(dir: string): OuterConfig | undefined {
  const root = gitRootAbove(dir);
  if (root === undefined || root === dir) return undefined;
  const prefix = `${relative(root, dir).split(sep).join("/")}/`;
  const isFile = (path: string) => existsSync(join(root, path)) && lstatSync(join(root, path)).isFile();
  return findOuter(prefix, isFile, (path) => readFileSync(join(root, path)));
}

export async function outerConfigIn(repository: Snapshot, prefix: string): Promise<OuterConfig | undefined> {
  if (prefix === "") return undefined;
  const files = await repository.list();
  const at = (wanted: string) => files.filter(({ path }) => path === wanted);
  return findOuter(
    prefix,
    (path) => at(path).length > 0,
    async (path) => (await repository.read(at(path)))[0] as Uint8Array,
  );
}
