import type { PathParts } from "../model/layout.js";

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** With its dot, and in the case in which it is written. */
export function extensionOf(path: string): string {
  return path.slice(path.lastIndexOf("."));
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.lastIndexOf("."));
}

export function partsOf(path: string): PathParts {
  const folders = path.split("/");
  const name = folders.pop() as string;
  return { folders, stem: withoutExtension(name) };
}

/** The folders of a pattern above its first variable, or those of a path. */
export function rootOf(pattern: string): string[] {
  return (pattern.split(/\{locale\}|\{namespace\}/, 1)[0] as string).split("/").slice(0, -1);
}
