/** From a detection to how a catalog is read. A reading that is at odds with the project gives way to a looser one. */

import { entriesIn } from "../model/catalog.js";
import { groupBy } from "../model/collections.js";
import type { Entry } from "../model/document.js";
import { type CatalogReading, type Evidence, isCertain } from "../model/evidence.js";
import { LIMITS } from "../model/limits.js";
import { defaultRuntimeFor, loadRuntime, ownerOfFormat, runtimeFor } from "../runtimes/index.js";
import { counted } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import { type Detection, detectRuntime } from "./detect-runtime.js";
import { type FoundCatalog, setupFor } from "./found-catalog.js";
import { learnStyles } from "./learn-styles.js";
import { isManual } from "./manuals.js";

/** A text with none of these is refused by no runtime, short of a flag from its file. */
const MAY_BE_REFUSED = /[{}%$@|<']/;
/** A project that is known to use a runtime may have shipped a few broken messages, but not this many of one kind. */
const MANY_REFUSALS = 5;
const MANY_REFUSALS_SHARE = 0.2;

/** How many of the entries a runtime refuses for its commonest reason. */
async function countRefusals(found: FoundCatalog, id: string, entries: readonly Entry[]): Promise<number> {
  const runtime = await loadRuntime(id, setupFor(found, id));
  const refusals = entries
    .flatMap((entry) => runtime.parse(entry).refusal ?? [])
    .filter(({ isTolerated, isGuessed }) => !isTolerated && !isGuessed);
  return Math.max(0, ...[...groupBy(refusals, ({ kind }) => kind).values()].map(({ length }) => length));
}

function isAtOdds(refused: number, messages: number, evidence: Evidence): boolean {
  if (!isCertain(evidence)) return refused > 0;
  return refused >= MANY_REFUSALS || (refused > 1 && refused >= messages * MANY_REFUSALS_SHARE);
}

/** The detected runtime, unless it refuses source messages that have shipped. */
async function reconcile(
  found: FoundCatalog,
  { id, evidence, messages, rivals = [] }: Detection,
): Promise<Pick<CatalogReading, "runtimeId" | "evidence">> {
  if (evidence.kind === "config" || evidence.kind === "none") return { runtimeId: id, evidence };
  const entries = entriesIn(found.sourceFiles).filter(
    ({ text, state }) => !state && text.length <= LIMITS.messageLength && MAY_BE_REFUSED.test(text),
  );
  const refused = await countRefusals(found, id, entries);
  if (!isAtOdds(refused, entries.length, evidence)) return { runtimeId: id, evidence };
  const reason = `${quote(id)} would refuse ${counted(refused, "message")} of its source`;
  const conflict: Evidence = { kind: "conflict", reason };
  const { format } = found.set;
  // Its plurals and the merging of its files still hold, where the format itself belongs to a runtime.
  if (ownerOfFormat(format)) return { runtimeId: id, evidence: conflict };
  for (const rival of rivals.filter((it) => it.id !== id && it.messages >= Math.max(1, messages))) {
    if ((await countRefusals(found, rival.id, entries)) === 0)
      return { runtimeId: rival.id, evidence: rival.evidence ?? conflict };
  }
  return { runtimeId: defaultRuntimeFor(format).id, evidence: conflict };
}

export async function chooseReading(found: FoundCatalog, detection = detectRuntime(found)): Promise<CatalogReading> {
  const { runtimeId, evidence } = await reconcile(found, detection);
  if (runtimeId === defaultRuntimeFor(found.set.format).id && isManual(found))
    return { runtimeId, evidence, styles: { variables: [], text: [], exceptions: [], isProse: true } };
  const runtime = await runtimeFor(runtimeId, evidence, setupFor(found, runtimeId));
  return { runtimeId, evidence, styles: learnStyles(found.sourceFiles, found.samples, runtime, isCertain(evidence)) };
}
