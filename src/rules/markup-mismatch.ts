import { locate } from "../model/catalog.js";
import type { Entry } from "../model/document.js";
import { distinctFaults, SEVERITIES, type Severity } from "../model/finding.js";
import { everyContent, type Tag } from "../model/message.js";
import type { MessagePair, RenderingPair } from "../pairing/messages.js";
import { listRenderings } from "../pairing/renderings.js";
import { quote } from "../text/quote.js";
import { byEntry } from "./by-entry.js";
import { defineRule, type Problem } from "./rule.js";
import { named, sideBySide } from "./wording.js";

/** A translation `quotes` a tag where an apostrophe before it makes it text. */
interface MarkupFault {
  readonly kind: "adds" | "drops" | "quotes" | "unbalances";
  readonly name: string;
}

interface Mismatch {
  readonly fault: MarkupFault;
  /** Says what is wrong and what follows from it, with the message's key as its subject. */
  readonly clause: string;
  readonly severity: Severity;
}

/** Line breaks follow the length of a text, not its meaning. */
const LAYOUT = new Set(["br", "wbr"]);

/** A browser opens and closes these by itself. */
const IMPLIED = new Set(["p", "li"]);

function unbalanced({ name, flaw, isGuessed }: Tag): Mismatch {
  const severity = isGuessed || IMPLIED.has(name) ? "warning" : "error";
  const clause =
    flaw === "unclosed"
      ? `never closes ${quote(`<${name}>`)}, so the tag shows as text or runs on`
      : `closes ${quote(`</${name}>`)} without opening it, so the text loses its link or style`;
  return { fault: { kind: "unbalances", name }, clause, severity };
}

/** A browser passes over an end tag too many, so nothing is lost while the text has each element that its source has. */
function isSurplusEnd(tag: Tag, own: readonly Tag[], expected: readonly Tag[]): boolean {
  const count = (tags: readonly Tag[]): number => tags.filter(({ name, flaw }) => name === tag.name && !flaw).length;
  return tag.kind === "html" && tag.flaw === "unopened" && count(own) >= Math.max(1, count(expected));
}

function surplusEnd({ name }: Tag): Mismatch {
  const clause = `has one ${quote(`</${name}>`)} too many`;
  return { fault: { kind: "unbalances", name }, clause, severity: "warning" };
}

function added(tag: Tag, sourceTags: readonly Tag[], rendersHtml: boolean): Mismatch | undefined {
  const fault: MarkupFault = { kind: "adds", name: tag.name };
  const shown = quote(`<${tag.name}>`);
  if (tag.kind === "unknown") return undefined;
  if (tag.kind === "component") {
    // `<Trans>` drops a numbered tag that it does not know and keeps its text; a named one is shown, or throws.
    const isNumbered = /^\d/.test(tag.name);
    const outcome = isNumbered ? "its text loses the link or style" : "the runtime has nothing to render it with";
    return {
      fault,
      clause: `uses ${shown}, which the source does not have, so ${outcome}`,
      severity: isNumbered ? "warning" : "error",
    };
  }
  const isHtml = rendersHtml || sourceTags.some(({ kind, flaw }) => kind === "html" && !flaw);
  if (isHtml && LAYOUT.has(tag.name)) return undefined;
  if (isHtml) return { fault, clause: `adds ${shown}, which the source does not have`, severity: "info" };
  return {
    fault,
    clause: `adds ${shown} to a text with no HTML, so users may see the tag as written`,
    severity: "warning",
  };
}

function compareTags(
  { rendering, expected }: RenderingPair,
  sourceTags: readonly Tag[],
  rendersHtml: boolean,
): Mismatch[] {
  // What the source itself leaves unbalanced is text, such as `<your name>`, or is reported there.
  const isText = (name: string): boolean => sourceTags.some((tag) => tag.name === name && tag.flaw);
  const inSource = (name: string): boolean => sourceTags.some((tag) => tag.name === name);
  const hasMarkup = sourceTags.some(({ flaw }) => !flaw);
  const own = rendering.tags.flatMap((tag) => {
    if (isText(tag.name)) return [];
    if (isSurplusEnd(tag, rendering.tags, expected.tags)) return [surplusEnd(tag)];
    if (tag.flaw && (inSource(tag.name) || (hasMarkup && tag.kind !== "unknown"))) return [unbalanced(tag)];
    return (!inSource(tag.name) && added(tag, sourceTags, rendersHtml)) || [];
  });
  const shown = new Set([...rendering.tags, ...rendering.beside.flatMap(({ tags }) => tags)].map(({ name }) => name));
  const dropped = expected.tags
    .filter(({ name, isOptional }) => !isOptional && !shown.has(name) && !LAYOUT.has(name) && !isText(name))
    .map(({ name }): Mismatch => {
      if (rendering.entry.text.includes(`'<${name}>`)) {
        const clause = `has an apostrophe before ${quote(`<${name}>`)}, which quotes the tag, so users see it as written (write \`''\` or \`’\`)`;
        return { fault: { kind: "quotes", name }, clause, severity: "error" };
      }
      const clause = `drops ${quote(`<${name}>`)}, so users lose its link or style`;
      return { fault: { kind: "drops", name }, clause, severity: "warning" };
    });
  return [...own, ...dropped];
}

/** Between backticks, a tag is an example of code. */
function isSample({ name }: Tag, text: string): boolean {
  const prose = text.replace(/```.*?```|`[^`]*`/gs, "");
  return !prose.includes(`<${name}`) && !prose.includes(`</${name}`) && prose !== text;
}

/** As in "<1> Open it. <2> Save it." */
function isEnumeration(tags: readonly Tag[]): boolean {
  const numbered = tags.filter(({ name }) => /^\d/.test(name));
  return (
    numbered.length > 1 && numbered.every(({ name, flaw }, index) => flaw === "unclosed" && name === String(index + 1))
  );
}

/** In the source, only a tag that is plainly meant as one: a numbered one, or one that the text has twice. */
function* inSourceLocale({ message }: MessagePair): Iterable<Problem<MarkupFault>> {
  const reported = new Set<Entry>();
  for (const { entry, tags } of listRenderings(message)) {
    const isMeant = (tag: Tag): boolean =>
      tag.flaw === "unopened" ||
      (/^\d/.test(tag.name) && !isEnumeration(tags)) ||
      (tag.kind === "html" && tags.some((other) => other !== tag && other.name === tag.name));
    const tag = tags.find((it) => it.flaw && isMeant(it) && !isSample(it, entry.text));
    if (!tag || reported.has(entry)) continue;
    reported.add(entry);
    const { fault, clause, severity } = unbalanced(tag);
    // A browser passes over a stray closing tag.
    const isCertain = severity === "error" && tags.length > 1 && (tag.kind === "component" || tag.flaw === "unclosed");
    const text = `${named(entry)} ${clause}: ${quote(entry.text)}`;
    yield {
      at: locate(message.unit, entry),
      message: text,
      faults: [fault],
      atMost: isCertain ? undefined : "warning",
    };
  }
}

export const markupMismatch = defineRule<"message", MarkupFault>({
  id: "markup-mismatch",
  subject: "message",
  category: "Quality",
  severity: "error",
  help: "Use the source's tags, untranslated, and close each one.",
  needsOnlyShape: true,
  restsOnRuntime: true,
  *check(pair) {
    const { source, message, renderings } = pair;
    if (pair.isSource) yield* inSourceLocale(pair);
    if (!source) return;
    const sourceTags = [...everyContent(source.content)].flatMap(({ tags }) => tags);
    if (sourceTags.length === 0 && renderings.every(({ rendering }) => rendering.tags.length === 0)) return;
    const rendersHtml = pair.catalog.runtime.rendersHtml?.(message.unit.key) === true;
    for (const [entry, ofEntry] of byEntry(renderings)) {
      const found = ofEntry.flatMap((rendering) =>
        compareTags(rendering, sourceTags, rendersHtml).map((it) => ({ ...it, rendering })),
      );
      const [worst] = found.sort((one, other) => SEVERITIES.indexOf(one.severity) - SEVERITIES.indexOf(other.severity));
      if (!worst) continue;
      yield {
        at: locate(message.unit, entry),
        message: `${named(entry)} ${worst.clause}: ${sideBySide(worst.rendering, message.locale, `<${worst.fault.name}`)}`,
        faults: distinctFaults(found.map(({ fault }) => fault)),
        atMost: worst.severity === "error" ? undefined : worst.severity,
      };
    }
  },
});
