import type { Entry } from "../../model/document.js";
import { content, type Message, PLAIN_TEXT, type Refusal, refused } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { loosened, plainDirectivesIn, withProjectSyntax } from "../common/format-string.js";
import { isJavaFormatString, JAVA_PRINTF, parseJavaPrintf } from "../common/java-printf.js";
import { directivesIn } from "../common/printf.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

/** By the reader's flag. */
const REFUSALS: readonly Refusal[] = [
  {
    kind: "bare-apostrophe",
    reason: "has an apostrophe that is not escaped",
    remedy: "Write it as `\\'` or `’`, or put the whole text in double quotes.",
  },
  { kind: "bad-escape", reason: "has a `\\u` without four hexadecimal digits", remedy: "Complete the escape." },
  {
    kind: "unbound-prefix",
    reason: "uses a prefix, such as `xliff:` or `tools:`, that its file does not declare",
    remedy: 'Declare it on `<resources>`, as in `xmlns:xliff="urn:oasis:names:tc:xliff:document:1.2"`.',
  },
];

/** `formatted="false"` is for a text with percent signs, but is also put on format strings to quiet the build. */
function parseUnformatted(text: string, { text: sourceText }: Entry): Message {
  const isFilledIn =
    plainDirectivesIn(sourceText, JAVA_PRINTF).length > 1 && directivesIn(sourceText, JAVA_PRINTF).stray === undefined;
  return withProjectSyntax(text, sourceText, isFilledIn ? loosened(plainDirectivesIn(text, JAVA_PRINTF)) : []);
}

function parse(entry: Entry, source?: Entry): Message {
  const refusal = REFUSALS.find(({ kind }) => entry.flags?.includes(kind));
  if (!refusal) return parseCompiled(entry, source);
  // A base that aapt2 would refuse for this may be read by a tool that knows no XML namespaces.
  const isTolerated = refusal.kind === "unbound-prefix" && (source ?? entry).flags?.includes(refusal.kind);
  if (!isTolerated) return refused(refusal);
  const message = parseCompiled(entry, source);
  return { ...message, refusal: message.refusal ?? { ...refusal, isTolerated } };
}

function parseCompiled(entry: Entry, source?: Entry): Message {
  const { text, flags = [] } = entry;
  // What another resource holds cannot be seen from here, and is taken to be right.
  if (source?.flags?.includes("reference")) return PLAIN_TEXT;
  if (flags.includes("reference")) return source ? content({ ...parse(source), choices: [] }) : PLAIN_TEXT;
  if ((source ?? entry).flags?.includes("unformatted")) return parseUnformatted(text, source ?? entry);
  const message = parseJavaPrintf(text, source?.text);
  // Code often passes a plural's number although the source's words do not show it.
  const mayGetCount = source?.form !== undefined && !isJavaFormatString(source.text);
  return mayGetCount ? content({ ...message, variables: loosened(message.variables) }) : message;
}

export const runtime: Runtime = {
  parse,
  configure: ({ options }) => ({ app: options.module?.toString() }),
  mergesFiles: true,
  mergesCatalogs: true,
  ownKeys: { pattern: /^(?:abc|androidx|common_google|exo|m3c?|material|mtrl)_/, supplier: "a library" },
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "the build fails or `getString` throws",
    unknownVariable: "`getString` throws or leaves it unfilled",
    emptyText: "blank",
  },
};
