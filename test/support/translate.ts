import { encode } from "../../src/fix/encode.js";
import { planTranslation, runTranslation } from "../../src/translate/translate.js";
import { type Files, snapshotOf } from "./snapshots.js";

/** It marks each text, so that a test sees which were sent, and for which numbers. */
export function marked({ text, numbers }) {
  return `Xy ${text}${numbers?.length ? ` n${numbers.find((n) => n > 0) ?? 0}` : ""}`;
}

/** Translates files held in memory, with an engine that gives `answer(item)` for each item. */
export async function translateFiles(files: Files, answer = marked, { base }: { base?: Files } = {}) {
  const options = { isWanted: () => true, canCreate: () => true, base: base && snapshotOf(base) };
  const plan = await planTranslation(snapshotOf(files), options);
  const [batches, results, texts, bytes] = [[], [...plan.left], {}, {}];
  await runTranslation(plan, {
    engine: { takesFeedback: true, translate: async (batch) => batches.push(batch) && batch.items.map(answer) },
    signal: new AbortController().signal,
    async save(changes) {
      for (const { path, after } of changes) [texts[path], bytes[path]] = [after.text, encode(after)];
    },
    onResults: (settled) => results.push(...settled),
  });
  const left = results.filter((it) => it.reason ?? it.problem).map((it) => `${it.key}: ${it.reason ?? it.problem}`);
  return { texts, bytes, batches, left };
}
