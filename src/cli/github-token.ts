import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { parseEnv } from "node:util";
import { decode } from "../formats/decode.js";
import { UsageError } from "./usage-error.js";

/** `GITHUB_TOKEN` from the shell, else from `.env.local` or `.env` in `dir`. Nothing else is taken from those files. */
export function githubToken(shell: NodeJS.ProcessEnv, dir: string): string | undefined {
  const token = (shell.GITHUB_TOKEN ?? tokenIn(join(dir, ".env.local")) ?? tokenIn(join(dir, ".env")))?.trim();
  // `fetch` would refuse such a header with an error that quotes it.
  if (token && /[^!-~]/.test(token))
    throw new UsageError("`GITHUB_TOKEN` holds characters that no token has. Copy it again.");
  return token || undefined;
}

function tokenIn(path: string): string | undefined {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const bytes = readFileSync(path);
  const decoded = decode(bytes);
  // A token is ASCII, so it survives whatever charset the file's comments are in.
  const text = "text" in decoded ? decoded.text : bytes.toString();
  return (parseEnv(text) as NodeJS.ProcessEnv).GITHUB_TOKEN || undefined;
}
