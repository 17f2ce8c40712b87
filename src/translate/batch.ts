/** Sends one batch of keys to the engine, and writes what passes the rules. */

import type { LocaleEditor } from "../fix/locale-editor.js";
import type { SourceIndex } from "../fix/source-index.js";
import { addressOf, unitAt } from "../model/address.js";
import { isAllBlank } from "../model/blank.js";
import { generalEntry, type Unit, unitsIn } from "../model/catalog.js";
import type { Batch, Engine, Item } from "./engine.js";
import type { Sentence } from "./outline.js";
import { sentencesIn, type Task } from "./tasks.js";
import { type TranslatedTask, writeTranslations } from "./write-translations.js";

export interface BatchContext {
  readonly engine: Engine;
  readonly signal: AbortSignal;
  readonly locale: LocaleEditor;
  readonly sourceIndex: SourceIndex;
}

type AnswerLookup = (sentence: Sentence) => string | undefined;

const MOST_NEIGHBOURS = 8;
const LONGEST_CONTEXT = 300;
const NUMBERS_SHOWN = 6;

/** The translated keys that stand nearest to the tasks in the source. */
function findNeighbours(tasks: readonly Task[], { locale, sourceIndex }: BatchContext): Batch["neighbours"] {
  const { catalog } = locale.context.checker;
  const ranks = tasks.map(({ source }) => sourceIndex.rank(source));
  const distance = (unit: Unit): number => Math.min(...ranks.map((rank) => Math.abs(rank - sourceIndex.rank(unit))));
  const pairs = [...unitsIn(catalog.source)].flatMap((unit) => {
    const own = unitAt(locale.bundle, catalog, addressOf(unit));
    if (!own || isAllBlank(own)) return [];
    const pair = { key: unit.key, source: generalEntry(unit).text, translation: generalEntry(own).text };
    const isUseful =
      pair.source !== pair.translation && pair.source.length + pair.translation.length <= LONGEST_CONTEXT;
    return isUseful ? { pair, distance: distance(unit) } : [];
  });
  return pairs
    .sort((one, other) => one.distance - other.distance)
    .slice(0, MOST_NEIGHBOURS)
    .map(({ pair }) => pair);
}

function toItem(sentence: Sentence, { source, description }: Task, problem: string | undefined): Item {
  const { text, tokens, numbers } = sentence;
  return {
    key: [source.file.namespace, source.context, source.key].filter(Boolean).join(":").slice(0, LONGEST_CONTEXT),
    description: description?.slice(0, LONGEST_CONTEXT),
    text,
    tokens,
    numbers: numbers?.slice(0, NUMBERS_SHOWN),
    case: sentence.case,
    problem,
  };
}

function fillIn(part: string | Sentence, answerFor: AnswerLookup): ReturnType<Sentence["restore"]> {
  if (typeof part === "string") return part;
  const answer = answerFor(part);
  return answer === undefined
    ? { problem: "The engine gave no answer in the form that was asked for." }
    : part.restore(answer);
}

/** Returns what is wrong where an answer is absent or has lost a token. */
function assemble(task: Task, answerFor: AnswerLookup): TranslatedTask | string {
  const forms = task.forms.map(({ outline }) => outline.map((part) => fillIn(part, answerFor)));
  const failure = forms.flat().find((piece) => typeof piece !== "string");
  return failure?.problem ?? { task, texts: forms.map((pieces) => pieces.join("")) };
}

/** ICU and Java take a plain apostrophe for the start of a quotation, while no runtime minds a typographic one. */
function curlApostrophes(answer: string | undefined): string | undefined {
  return answer?.replace(/'+/g, "’");
}

/** Returns what is wrong with each task that was not written. `problems` are those of the last try. */
async function tryTasks(
  tasks: readonly Task[],
  problems: ReadonlyMap<Task, string>,
  context: BatchContext,
): Promise<Map<Task, string>> {
  const { engine, signal, locale, sourceIndex } = context;
  const asked = tasks.flatMap((task) => sentencesIn(task).map((sentence) => ({ sentence, task })));
  const batch = {
    sourceLocale: locale.context.checker.catalog.sourceLocale,
    locale: locale.bundle.locale,
    items: asked.map(({ sentence, task }) => toItem(sentence, task, problems.get(task))),
    neighbours: engine.takesFeedback ? findNeighbours(tasks, context) : [],
  };
  const received = asked.length > 0 ? await engine.translate(batch, signal) : [];
  const answers = new Map(asked.map(({ sentence }, index) => [sentence, received[index]]));

  async function write(own: readonly Task[], answerFor: AnswerLookup) {
    const results = own.map((task) => [task, assemble(task, answerFor)] as const);
    const translations = results.flatMap(([, result]) => (typeof result === "string" ? [] : result));
    const failed = results.flatMap(([task, result]) => (typeof result === "string" ? [[task, result] as const] : []));
    return new Map([...failed, ...(await writeTranslations(translations, locale, sourceIndex))]);
  }

  const refused = await write(tasks, (sentence) => answers.get(sentence));
  // In a text that came back unchanged, another apostrophe would only disguise a copy of the source.
  const bringsApostrophe = (sentence: Sentence): boolean =>
    answers.get(sentence)?.includes("'") === true && answers.get(sentence)?.trim() !== sentence.text;
  const quoting = [...refused.keys()].filter((task) => sentencesIn(task).some(bringsApostrophe));
  const stillRefused = await write(quoting, (sentence) => curlApostrophes(answers.get(sentence)));
  for (const task of quoting) if (!stillRefused.has(task)) refused.delete(task);
  return refused;
}

/** After each try, yields the tasks that are settled: those that were written, and the others with their problems. */
export async function* translateBatch(
  tasks: readonly Task[],
  context: BatchContext,
): AsyncGenerator<Map<Task, string | undefined>> {
  const refused = await tryTasks(tasks, new Map(), context);
  const again = context.engine.takesFeedback ? [...refused.keys()] : [];
  yield new Map(tasks.flatMap((task) => (again.includes(task) ? [] : [[task, refused.get(task)] as const])));
  if (again.length === 0) return;
  const leftOut = await tryTasks(again, refused, context);
  yield new Map(again.map((task) => [task, leftOut.get(task)]));
}
