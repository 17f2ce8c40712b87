import { locate } from "../model/catalog.js";
import { everyContent, type Tag } from "../model/message.js";
import type { Comparison, MessagePair } from "../pairing/messages.js";
import { renderingsOf } from "../pairing/renderings.js";
import { quote } from "../text/quote.js";
import { byEntry } from "./by-entry.js";
import { defineRule, type Problem, SEVERITIES, type Severity } from "./rule.js";
import { named, sideBySide } from "./wording.js";

interface Mismatch {
  readonly facet: string;
  readonly clause: string;
  readonly severity: Severity;
}

/** Line breaks follow the length of a text, not its meaning. */
const LAYOUT = new Set(["br", "wbr"]);

function unbalanced({ name, flaw }: Tag, severity: Severity): Mismatch {
  const clause =
    flaw === "unclosed"
      ? `never closes ${quote(`<${name}>`)}, so the tag shows as text or runs on`
      : `closes ${quote(`</${name}>`)} without opening it, so the text loses its link or style`;
  return { facet: `unbalances ${name}`, clause, severity };
}

function added(tag: Tag, sourceTags: readonly Tag[], rendersHtml: boolean): Mismatch | undefined {
  const [facet, shown] = [`adds ${tag.name}`, quote(`<${tag.name}>`)];
  if (tag.kind === "unknown") return undefined;
  if (tag.kind === "component") {
    // `<Trans>` drops a numbered tag that it does not know and keeps its text; a named one is shown, or throws.
    const isNumbered = /^\d/.test(tag.name);
    const outcome = isNumbered ? "its text loses the link or style" : "the runtime has nothing to render it with";
    return {
      facet,
      clause: `uses ${shown}, which the source does not have, so ${outcome}`,
      severity: isNumbered ? "warning" : "error",
    };
  }
  const isHtml = rendersHtml || sourceTags.some(({ kind, flaw }) => kind === "html" && !flaw);
  if (isHtml && LAYOUT.has(tag.name)) return undefined;
  if (isHtml) return { facet, clause: `adds ${shown}, which the source does not have`, severity: "info" };
  return {
    facet,
    clause: `adds ${shown} to a text with no HTML, so users may see the tag as written`,
    severity: "warning",
  };
}

function mismatchesOf(
  { rendering, expected }: Comparison,
  sourceTags: readonly Tag[],
  rendersHtml: boolean,
): Mismatch[] {
  // What the source itself leaves unbalanced is text, such as `<your name>`, or is reported there.
  const isText = (name: string): boolean => sourceTags.some((tag) => tag.name === name && tag.flaw);
  const inSource = (name: string): boolean => sourceTags.some((tag) => tag.name === name);
  const hasMarkup = sourceTags.some(({ flaw }) => !flaw);
  const own = rendering.tags.flatMap((tag) => {
    if (isText(tag.name)) return [];
    if (tag.flaw && (inSource(tag.name) || (hasMarkup && tag.kind !== "unknown"))) return [unbalanced(tag, "error")];
    return (!inSource(tag.name) && added(tag, sourceTags, rendersHtml)) || [];
  });
  const shown = new Set([...rendering.tags, ...rendering.beside.flatMap(({ tags }) => tags)].map(({ name }) => name));
  const dropped = expected.tags
    .filter(({ name }) => !shown.has(name) && !LAYOUT.has(name) && !isText(name))
    .map(({ name }): Mismatch => {
      if (rendering.entry.text.includes(`'<${name}>`)) {
        const clause = `has an apostrophe before ${quote(`<${name}>`)}, which quotes the tag, so users see it as written (write \`''\` or \`’\`)`;
        return { facet: `quotes ${name}`, clause, severity: "error" };
      }
      const clause = `drops ${quote(`<${name}>`)}, so users lose its link or style`;
      return { facet: `drops ${name}`, clause, severity: "warning" };
    });
  return [...own, ...dropped];
}

/** In the source, only a tag that is plainly meant as one: a numbered one, or one that the text has twice. */
function* inSourceLocale({ message }: MessagePair): Iterable<Problem> {
  const reported = new Set<object>();
  for (const { entry, tags } of renderingsOf(message)) {
    const isMeant = (tag: Tag): boolean =>
      tag.flaw === "unopened" ||
      /^\d/.test(tag.name) ||
      (tag.kind === "html" && tags.some((other) => other !== tag && other.name === tag.name));
    const tag = tags.find((it) => it.flaw && isMeant(it));
    if (!tag || reported.has(entry)) continue;
    reported.add(entry);
    const { facet, clause } = unbalanced(tag, "error");
    // A browser passes over a stray closing tag.
    const isCertain = tags.length > 1 && (tag.kind === "component" || tag.flaw === "unclosed");
    const text = `${named(entry)} ${clause}: ${quote(entry.text)}`;
    yield { at: locate(message.unit, entry), message: text, detail: facet, atMost: isCertain ? undefined : "warning" };
  }
}

export const markupMismatch = defineRule<MessagePair>({
  id: "markup-mismatch",
  category: "Quality",
  severity: "error",
  help: "Use the source's tags, untranslated, and close each one.",
  *check(pair) {
    const { source, message, comparisons } = pair;
    if (pair.isSource) yield* inSourceLocale(pair);
    if (!source) return;
    const sourceTags = [...everyContent(source.content)].flatMap(({ tags }) => tags);
    if (sourceTags.length === 0 && comparisons.every(({ rendering }) => rendering.tags.length === 0)) return;
    const rendersHtml = pair.catalog.syntax.rendersHtml?.(message.unit.key) === true;
    for (const [entry, ofEntry] of byEntry(comparisons)) {
      const found = ofEntry.flatMap((comparison) =>
        mismatchesOf(comparison, sourceTags, rendersHtml).map((it) => ({ ...it, comparison })),
      );
      const [worst] = found.sort((one, other) => SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity));
      if (!worst) continue;
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${worst.clause}: ${sideBySide(worst.comparison, message.locale, `<${worst.facet.split(" ")[1]}`)}`,
        detail: [...new Set(found.map(({ facet }) => facet))].join("\n"),
        atMost: worst.severity === "error" ? undefined : worst.severity,
      };
    }
  },
});
