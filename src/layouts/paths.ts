import type { PathParts } from "../model/layout.js";

export function partsOf(path: string): PathParts {
  const folders = path.split("/");
  const name = folders.pop() as string;
  return { folders, stem: name.slice(0, name.lastIndexOf(".")) };
}

/** The folders of a pattern above its first variable, or those of a path. */
export function rootOf(pattern: string): string[] {
  return (pattern.split(/\{locale\}|\{namespace\}/, 1)[0] as string).split("/").slice(0, -1);
}
