import { existsSync, lstatSync, readFileSync, statSync } from "node:fs";
import { join, relative } from "node:path";
import { countKeys } from "../scan/catalog-report.js";
import { folderSnapshot } from "../snapshot/folder.js";
import { counted } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { declareTypes } from "../typings/typings.js";
import type { Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { outerConfigOnDisk } from "./outer-config.js";
import { existingFolder } from "./project.js";
import { say } from "./sentences.js";
import { UsageError } from "./usage-error.js";
import { writeOutput } from "./write-file.js";

/** A checkout on Windows may have given the file other line ends, which is no change. */
function holds(path: string, text: string): boolean {
  const isFile = statSync(path, { throwIfNoEntry: false })?.isFile();
  return (
    isFile === true &&
    readFileSync(path, "utf8")
      .replace(/^\ufeff/, "")
      .replaceAll("\r\n", "\n") === text
  );
}

export async function runTypes({ target, flags }: Invocation): Promise<number> {
  const dir = existingFolder(target);
  const { config } = await engineOptions(flags, outerConfigOnDisk(dir));
  const file = await declareTypes(folderSnapshot(dir), { config, library: flags.library });
  const path = flags.output ?? relative(".", join(dir, file.path));
  // A link that came with the repository could lead anywhere.
  if (flags.output === undefined && lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new UsageError(`${quote(path)} is a link. Remove it, or name another file with \`--output\`.`);
  }
  if (holds(path, file.text)) {
    await say(`${quote(path)} is up to date.`);
    return 0;
  }
  if (flags.check) {
    await say(
      `${quote(path)} ${existsSync(path) ? "is out of date" : "is missing"}. Run \`i18n-doctor types\` without \`--check\`.`,
    );
    return 1;
  }
  await writeOutput(path, file.text);
  const keys = counted(
    file.catalogs.reduce((count, catalog) => count + countKeys(catalog), 0),
    "key",
  );
  await say(`Wrote ${quote(path)}: ${keys}, for ${file.packageName}.`, ...file.notes);
  return 0;
}
