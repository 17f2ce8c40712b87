import { groupBy } from "../model/collections.js";
import type { Painter } from "../report/terminal/paint.js";
import { counted, listed, thousands } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { countCharacters, type KeyResult, type Plan } from "../translate/translate.js";
import { NO_CATALOG_FOUND, paragraphs } from "./sentences.js";

const MOST_LISTED = 20;
const MOST_KEYS = 5;

function unsentLines({ left }: Plan, isVerbose: boolean): string[] {
  return [...groupBy(left, ({ reason }) => reason)].map(([reason, own]) => {
    const keys = [...new Set(own.map(({ key }) => quote(key, 60)))];
    return `Not sent: ${counted(own.length, "key")}, because ${reason}: ${listed(keys, isVerbose ? keys.length : MOST_KEYS)}`;
  });
}

function withSummary(paint: Painter, groups: readonly (readonly string[])[], summary: string): string {
  const painted = groups.map((lines) => lines.map((line) => paint.sentence(line)));
  return paragraphs([...painted, [paint.text(summary, "bold")]]);
}

function nothingToDo({ catalogs }: Plan): string {
  return catalogs.length === 0 ? NO_CATALOG_FOUND : "Nothing to translate.";
}

export function countTasks({ work }: Plan): number {
  return work.reduce((count, { tasks }) => count + tasks.length, 0);
}

export function describePlan(plan: Plan, paint: Painter, isVerbose: boolean): string {
  const size = (work: Plan["work"]): string => {
    const tasks = work.flatMap((it) => it.tasks);
    const characters = tasks.reduce((count, task) => count + countCharacters(task), 0);
    return `${counted(tasks.length, "key")}, ${counted(characters, "character")}`;
  };
  const locales = [...groupBy(plan.work, ({ locale }) => locale)].map(([locale, work]) => `${locale}  ${size(work)}`);
  const summary = plan.work.length > 0 ? `Would send ${size(plan.work)}. Nothing was sent.` : nothingToDo(plan);
  return withSummary(paint, [locales, unsentLines(plan, isVerbose)], summary);
}

export function describeResults(plan: Plan, results: readonly KeyResult[], paint: Painter, isVerbose: boolean): string {
  const [written, refused] = [results.filter(({ problem }) => !problem), results.filter(({ problem }) => problem)];
  const files = [...groupBy(written, ({ path }) => path)].map(
    ([path, own]) => `${quote(path)}  ${counted(own.length, "key")} translated`,
  );
  const shown = isVerbose ? refused : refused.slice(0, MOST_LISTED);
  const leftOut = shown.map(({ key, locale, problem }) => `Left out ${quote(key, 60)} in ${locale}. ${problem}`);
  if (shown.length < refused.length)
    leftOut.push(`… and ${thousands(refused.length - shown.length)} more; see --verbose.`);
  const total = countTasks(plan) + plan.left.length;
  const rest = results.length < countTasks(plan) ? " Run the command again for the rest." : "";
  const advice = written.length > 0 ? " A machine wrote them, so have them read." : "";
  const summary = `Translated ${thousands(written.length)} of ${counted(total, "key")}.${advice}${rest}`;
  return withSummary(paint, [files, leftOut, unsentLines(plan, isVerbose)], total > 0 ? summary : nothingToDo(plan));
}
