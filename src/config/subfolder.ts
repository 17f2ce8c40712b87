import { matchesWildcard } from "../text/wildcard.js";
import type { Config } from "./config.js";

/** What is left of a catalog's pattern inside `folders`, or nothing if it matches no file there. */
function remainder([part, ...rest]: readonly string[], [name, ...deeper]: readonly string[]): string | undefined {
  if (part === undefined) return undefined;
  if (name === undefined) return [part, ...rest].join("/");
  if (part === "**") return afterAnyFolders(rest, [name, ...deeper]);
  return matchesWildcard(part, name) ? remainder(rest, deeper) : undefined;
}

/** `**` may stand for some of the folders. If the rest fits none of the others, it goes on below them. */
function afterAnyFolders(rest: readonly string[], folders: readonly string[]): string {
  const fixed = rest.includes("**") ? rest.slice(0, rest.indexOf("**")) : rest;
  const start = folders.findIndex((_, from) =>
    folders.slice(from).every((name, at) => matchesWildcard(fixed[at] ?? "", name)),
  );
  return (start === -1 ? ["**", ...rest] : rest.slice(folders.length - start)).join("/");
}

/** A config as it applies to a project in `folder`. Where none of its catalogs is in there, they are detected. */
export function forSubfolder(config: Config, folder: string): Config {
  const catalogs = (config.catalogs ?? []).flatMap((catalog) => {
    const pattern = remainder(catalog.pattern.replace(/^\.?\//, "").split("/"), folder.split("/").slice(0, -1));
    return pattern === undefined ? [] : { ...catalog, pattern };
  });
  return { ...config, folder, catalogs: catalogs.length > 0 ? catalogs : undefined };
}
