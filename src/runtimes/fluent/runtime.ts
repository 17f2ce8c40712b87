import { parseStatements } from "../../formats/fluent/syntax.js";
import type { Entry } from "../../model/document.js";
import { LIMITS } from "../../model/limits.js";
import { type Message, PLAIN_TEXT, refused } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { ParseFault } from "../../model/tree.js";
import { quote } from "../../text/quote.js";
import { PatternReader } from "./pattern.js";
import { renamedVariable } from "./repair.js";

const TOO_DEEP = refused({
  kind: "too-deep",
  reason: `is nested more deeply than the limit of ${LIMITS.messageDepth} levels`,
  remedy: "Split it into several messages.",
});

function readText(text: string, reader: PatternReader): Message {
  if (!/[{}<]/.test(text)) return PLAIN_TEXT;
  try {
    const [statement] = parseStatements(`text = ${text}`);
    if (statement?.type === "Message" && statement.value) return reader.read(statement.value);
    const problem = statement?.type === "Junk" ? statement.annotations[0]?.message : undefined;
    const reason = `is not valid Fluent${problem ? ` (${quote(problem)})` : ""}`;
    return refused({ kind: "syntax", reason, remedy: "Correct it in the file." });
  } catch (error) {
    if (error instanceof RangeError) return TOO_DEEP;
    if (error instanceof ParseFault)
      return refused({ kind: "limit", reason: "is past a limit of its parser", remedy: error.remedy });
    throw error;
  }
}

function parse({ key, text }: Entry, source?: Entry): Message {
  // A term's variables are the cases and genders of its own language.
  if (/^-/.test(key) || !/[{}<]/.test(text)) return PLAIN_TEXT;
  const reader = new PatternReader();
  if (!source) return readText(text, reader);
  const content = readText(source.text, reader);
  return readText(text, new PatternReader({ content, terms: reader.terms, documented: source.placeholders }));
}

export const runtime: Runtime = {
  parse,
  repairs: [renamedVariable],
  referenceMark: /\{\s{0,99}[a-zA-Z]/,
  needsNoSource: (key) => key.startsWith("-"),
  isReadByScripts: () => false,
  outcomes: {
    refusal: "Fluent skips the message",
    unknownVariable: "users see its name, or always get the default variant",
    emptyText: "fallback",
  },
};
