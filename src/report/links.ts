import { encodePath } from "../text/url.js";

export interface Links {
  /** The address of a line of the reviewed or scanned commit. */
  file(path: string, line: number): string;
}

/** Links to `<base><path>#L<line>`. With an empty base they are relative to the project's root. */
export function linksUnder(base: string): Links {
  return { file: (path, line) => `${base}${encodePath(path)}#L${line}` };
}
