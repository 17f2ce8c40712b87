/**
 * Prints the key under which the GitHub Action caches its build. The Action's ref would not do, as a branch or a tag
 * can move, and a workflow's `hashFiles` sees only the repository that is checked.
 */

import { createHash } from "node:crypto";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

function filesUnder(path) {
  if (!statSync(join(root, path)).isDirectory()) return [path];
  return readdirSync(join(root, path))
    .sort()
    .flatMap((name) => filesUnder(`${path}/${name}`));
}

const hash = createHash("sha256");
for (const path of process.argv.slice(2).flatMap(filesUnder)) {
  const bytes = readFileSync(join(root, path));
  hash.update(`${path}\0${bytes.length}\0`).update(bytes);
}
// Some packages are native, and the build holds bytecode for one version of Node.
console.log(`i18n-doctor-${process.platform}-${process.arch}-${process.version}-${hash.digest("hex").slice(0, 32)}`);
