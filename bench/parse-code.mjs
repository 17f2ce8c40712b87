// The least that a check of the code must do: read and parse each script below a folder, on one thread.
import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parseSync } from "oxc-parser";

const [folder] = process.argv.slice(2);
for (const path of readdirSync(folder, { recursive: true })) {
  if (!/\.([cm]?[jt]s|[jt]sx)$/.test(path) || /(^|\/)(node_modules|\.git)\/|\.(d\.ts|min\.js)$/.test(path)) continue;
  if (lstatSync(join(folder, path)).isFile()) void parseSync(path, readFileSync(join(folder, path), "utf8")).program;
}
