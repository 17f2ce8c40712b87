import { constants } from "node:os";
import { anyLocale } from "../config/policy.js";
import type { FileChange } from "../fix/workspace.js";
import { languageOf } from "../model/locale.js";
import { Painter } from "../report/terminal/paint.js";
import { folderSnapshot } from "../snapshot/folder.js";
import { listed, thousands } from "../text/phrases.js";
import { quote, visible } from "../text/quote.js";
import { type KeyResult, type Plan, planTranslation, runTranslation } from "../translate/translate.js";
import type { Flags, Invocation } from "./arguments.js";
import { engineOptions } from "./engine-options.js";
import { checkLocales, readFilter } from "./filter.js";
import { fileAccess, writeFiles } from "./fix-write.js";
import { outerConfigOnDisk } from "./outer-config.js";
import { print, wantsColour } from "./output.js";
import { withProgress } from "./progress.js";
import { existingFolder } from "./project.js";
import { onStopSignal } from "./signals.js";
import { chooseEngine } from "./translate-engine.js";
import { countTasks, describePlan, describeResults } from "./translate-report.js";
import { UsageError } from "./usage-error.js";

async function makePlan(dir: string, flags: Flags): Promise<Plan> {
  const change =
    flags.base === undefined ? undefined : await (await import("./local-change.js")).localChange(dir, flags.base);
  const filter = readFilter(flags);
  const plan = await planTranslation(folderSnapshot(dir), {
    ...(await engineOptions(flags, outerConfigOnDisk(dir))),
    ...fileAccess(dir),
    isWanted: filter.locales.length > 0 ? anyLocale(filter.locales) : () => true,
    base: change?.sides.base,
  });
  checkLocales(filter, plan.catalogs);
  return plan;
}

/** A program that is not told the language writes its one language into every locale. */
function refuseSeveralLanguages({ work }: Plan, { "engine-command": command }: Flags): void {
  const languages = [...new Set(work.map(({ locale }) => languageOf(locale)))];
  if (!command || languages.length <= 1 || command.includes("TRANSLATE_TO")) return;
  throw new UsageError(
    `There is text to translate into ${listed(languages.map((it) => quote(it)))}, and a command translates into one language. Choose it with \`--locale\`, or use \`$TRANSLATE_TO\` in the command.`,
  );
}

/** Returns a function that writes what has changed since its last call. */
function incrementalWriter(dir: string): (files: readonly FileChange[]) => Promise<void> {
  const written = new Map<string, FileChange["after"]>();
  return async (files) => {
    const changed = files.filter(({ path, after }) => written.get(path) !== after);
    await writeFiles(
      dir,
      changed.map((file) => ({ ...file, before: written.get(file.path) ?? file.before })),
    );
    for (const { path, after } of changed) written.set(path, after);
  };
}

function reportWait(seconds: number, problem: string): void {
  process.stderr.write(
    `${process.stderr.isTTY ? "\n" : ""}The endpoint ${visible(problem)}. Trying again in ${Math.ceil(seconds)} s.\n`,
  );
}

export async function runTranslate({ target, flags }: Invocation): Promise<number> {
  const dir = existingFolder(target);
  const [paint, isVerbose] = [new Painter(wantsColour()), flags.verbose === true];
  const engine = flags["dry-run"] ? undefined : chooseEngine(flags["engine-command"], process.env, reportWait);
  const plan = await withProgress((show) => {
    show("Checking the translations…");
    return makePlan(dir, flags);
  });
  if (!engine) {
    await print(describePlan(plan, paint, isVerbose));
    return 0;
  }
  refuseSeveralLanguages(plan, flags);
  const results: KeyResult[] = [];
  const stop = new AbortController();
  const release = onStopSignal((signal) => stop.abort(signal));
  try {
    await withProgress((show) => {
      const onResults = (settled: readonly KeyResult[]): void => {
        results.push(...settled);
        const status = `Translating: ${thousands(results.length)} of ${thousands(countTasks(plan))} keys…`;
        show(status);
        // A log shows no status line, and a run can take hours.
        if (!process.stderr.isTTY && settled.length > 0 && results.length < countTasks(plan))
          process.stderr.write(`${status}\n`);
      };
      onResults([]);
      return runTranslation(plan, { engine, signal: stop.signal, save: incrementalWriter(dir), onResults });
    });
  } catch (error) {
    if (!stop.signal.aborted) throw error;
  } finally {
    release();
    await print(describeResults(plan, results, paint, isVerbose));
  }
  return stop.signal.aborted ? 128 + constants.signals[stop.signal.reason as NodeJS.Signals] : 0;
}
