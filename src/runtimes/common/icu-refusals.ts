import type { Refusal } from "../../model/message.js";
import { quote } from "../../text/quote.js";

const CLOSE = "Close it, or write a literal brace as `'{'`.";
const BRANCHES = "Write each branch as a keyword and its text in braces, as in `one {…} other {…}`.";
const TAGS = "Use the source's tags, each closed in the branch that opens it.";

/** By the start of FormatJS's error kind; the first that fits is taken. */
const EXPLANATIONS: readonly (readonly [kind: string, reason: string, remedy: string])[] = [
  ["EXPECT_ARGUMENT_CLOSING_BRACE", "has a `{` that is never closed", CLOSE],
  ["EMPTY_ARGUMENT", "has braces with no variable in them", "Name the variable, or write literal braces as `'{}'`."],
  ["MALFORMED_ARGUMENT", "has braces that hold no valid variable", "Write the variable as the source does."],
  [
    "INVALID_ARGUMENT_TYPE",
    "has an argument type that ICU does not know",
    "Keep `plural`, `select`, `selectordinal`, `number`, `date` and `time` in English.",
  ],
  [
    "MISSING_OTHER_CLAUSE",
    "has a plural or select with no `other` branch",
    "Add one, and keep its keyword in English.",
  ],
  ["DUPLICATE_", "has the same branch twice", "Remove or rename one of them."],
  ["EXPECT_PLURAL_", "has a malformed plural branch", BRANCHES],
  ["INVALID_PLURAL_", "has a malformed plural branch", BRANCHES],
  ["EXPECT_SELECT_", "has a malformed branch", BRANCHES],
  ["UNCLOSED_TAG", "has a tag that is never closed", TAGS],
  ["UNMATCHED_CLOSING_TAG", "has a closing tag that matches no opening one", TAGS],
  ["INVALID_TAG", "has a malformed tag", "Write a tag as `<name>`, with no attributes, or a literal `<` as `'<'`."],
];

export function icuRefusal(error: unknown, text: string): Refusal {
  const { message, location } = error as Error & { location?: { start: { offset: number } } };
  const kind = location ? message : "INVALID_SKELETON";
  const [, reason, remedy] = EXPLANATIONS.find(([start]) => kind.startsWith(start)) ?? [
    kind,
    "has a malformed argument",
    "Write the argument's type and style as the source does.",
  ];
  const from = location?.start.offset ?? 0;
  const near =
    from > 0 && from < text.length && kind !== "MISSING_OTHER_CLAUSE" ? ` at ${quote(text.slice(from), 24)}` : "";
  return { kind, reason: reason + near, remedy };
}
