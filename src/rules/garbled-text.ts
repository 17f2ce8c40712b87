import { locate } from "../model/catalog.js";
import { findDoubleEncoding, MAY_BE_DOUBLE_ENCODED } from "../text/double-encoding.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";
import { excerpt, named } from "./wording.js";

interface GarbledFault {
  readonly kind: "encoded-twice" | "replacement" | "control" | "override" | "debris";
}

interface Damage {
  /** The characters that show it. */
  readonly written: string;
  /** Says what is wrong and what follows from it, with the message's key as its subject. */
  readonly clause: string;
}

const CONTROL = String.raw`[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]`;
/** The end of the JSON in which a tool or a model delivered the text. */
const JSON_END = /\}\]|["”'\]]\}/;

function codePoint(char: string): string {
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}

/** Hebrew, Arabic and the scripts between them. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
/** A letter of another script, a number or a variable, all of which a right-to-left override turns around. */
const LEFT_TO_RIGHT = new RegExp(String.raw`[\p{Nd}{%$]|(?!${RIGHT_TO_LEFT.source})\p{L}`, "u");
/** Tags, entities and escapes are written in Latin letters, which nobody sees. */
const UNSEEN = /<[^<>]{1,500}>|&\w{1,10};|\\[nt]/g;

interface OpenMark {
  readonly char: string;
  readonly index: number;
  /** The text whose direction it sets, without what the marks within it govern. */
  governed: string;
}

function openMarks(text: string): OpenMark[] {
  const open: OpenMark[] = [];
  for (const { 1: char = "", 2: rest = "", index } of text.matchAll(/([\u202a-\u202e])([^\u202a-\u202e]*)/g)) {
    if (char === "\u202c") open.pop();
    else open.push({ char, index, governed: "" });
    const innermost = open.at(-1);
    if (innermost) innermost.governed += rest;
  }
  return open;
}

/**
 * Translators into right-to-left languages leave overrides open that turn nothing around. They also start a text with a
 * left-to-right one to write it in visual order, for a console.
 */
function openOverride(text: string): string | undefined {
  return openMarks(text).find(({ char, index, governed }) =>
    char === "\u202e"
      ? LEFT_TO_RIGHT.test(governed.replace(UNSEEN, "")) || !RIGHT_TO_LEFT.test(text)
      : char === "\u202d" && index > 0 && RIGHT_TO_LEFT.test(governed),
  )?.char;
}

/** A run of JSON's punctuation that closes more than the text opened. */
function findDebris(text: string): string | undefined {
  const surplus = text.replace(/[^}\]]+/g, "").length - text.replace(/[^{[]+/g, "").length;
  const run = surplus > 0 ? text.match(/["”'\]}][\]}",]+/g)?.findLast((it) => JSON_END.test(it)) : undefined;
  // One closing brace too many in the middle of a text is a slip in a placeholder.
  return run && (surplus > 1 || (text.trimEnd().endsWith(run) && !/[{[]/.test(text))) ? run : undefined;
}

const FINDERS: Readonly<Record<GarbledFault["kind"], (text: string) => Damage | undefined>> = {
  "encoded-twice"(text) {
    const { written, meant = "" } = findDoubleEncoding(text) ?? {};
    if (written)
      return { written, clause: `was encoded twice, so users see ${quote(written, 20)} for ${quote(meant, 20)}` };
  },
  replacement(text) {
    if (text.includes("\ufffd"))
      return { written: "\ufffd", clause: "has U+FFFD where a character was lost in a conversion" };
  },
  control(text) {
    const [written] = new RegExp(CONTROL).exec(text) ?? [];
    if (written) return { written, clause: `has the control character ${codePoint(written)}, which may show as a box` };
  },
  override(text) {
    const written = openOverride(text);
    if (written)
      return {
        written,
        clause: `never ends the direction override ${codePoint(written)}, so the text after it may run backwards`,
      };
  },
  debris(text) {
    const written = findDebris(text);
    if (written) return { written, clause: `has ${quote(written, 20)}, which a tool left behind and users see` };
  },
};

export const garbledText = defineRule<"text", GarbledFault>({
  id: "garbled-text",
  subject: "text",
  category: "Quality",
  severity: "warning",
  help: "Restore the text from the translator's original, and check the encoding of the tool that wrote it.",
  trigger: new RegExp([MAY_BE_DOUBLE_ENCODED.source, CONTROL, "[\\ufffd\\u202d\\u202e]", JSON_END.source].join("|")),
  *check({ entry, translation, sourceTexts, target: { language } }) {
    const found = Object.entries(FINDERS).flatMap(([kind, find]) => {
      const damage = find(entry.text);
      return damage && !sourceTexts.some(find) ? { ...damage, kind: kind as GarbledFault["kind"] } : [];
    });
    const [first] = found;
    if (!first) return;
    yield {
      at: locate(translation, entry),
      message: `${named(entry)} ${first.clause}: ${language} ${excerpt(entry.text, first.written)}`,
      faults: found.map(({ kind }) => ({ kind })),
    };
  },
});
