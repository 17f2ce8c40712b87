// The least that any checker must do: read and parse the files given, on one thread.
import { readFileSync } from "node:fs";
import { parse } from "yaml";

for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, "utf8");
  if (path.endsWith(".json")) JSON.parse(text);
  else parse(text, { uniqueKeys: false, merge: true });
}
