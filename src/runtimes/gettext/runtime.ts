import type { Entry } from "../../model/document.js";
import { content, type Message, type Refusal, refused, type Variable } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { asGuess } from "../common/guess.js";
import { tagsIn } from "../common/markup.js";
import {
  C_PRINTF,
  directivesIn,
  PHP_PRINTF,
  type PrintfDialect,
  PYTHON_PRINTF,
  RUBY_PRINTF,
  toRefusal,
} from "../common/printf.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { parseCompositeFormat } from "../dotnet/composite-format.js";
import { parseGeneric } from "../generic/runtime.js";
import { ELIXIR_FORMS } from "./elixir-plurals.js";
import { parsePythonBraces } from "./python-brace.js";
import { checkPythonHeader } from "./python-header.js";

function printf(dialect: PrintfDialect): (text: string) => Message {
  return (text) => {
    const directives = directivesIn(text, dialect);
    const refusal = toRefusal(directives);
    return refusal ? refused(refusal) : content({ variables: directives.variables });
  };
}

function matching(pattern: RegExp): (text: string) => Message {
  return (text) =>
    content({ variables: [...text.matchAll(pattern)].map(([raw]) => ({ name: raw.replace(/[{}]/g, ""), raw })) });
}

/** By the flag that `xgettext` puts on an entry. Under any other flag, or none, the common styles are looked for. */
const FORMATS = new Map([
  ["c-format", printf(C_PRINTF)],
  ["objc-format", printf(C_PRINTF)],
  ["python-format", printf(PYTHON_PRINTF)],
  ["php-format", printf(PHP_PRINTF)],
  ["ruby-format", printf(RUBY_PRINTF)],
  ["csharp-format", parseCompositeFormat],
  ["python-brace-format", parsePythonBraces],
  ["qt-format", matching(/%L?[1-9]\d?/g)],
  ["kde-format", matching(/%[1-9]\d?/g)],
  ["sh-format", matching(/\$(?:[A-Za-z_]\w{0,60}|\{\w{1,60}\})/g)],
]);

/** msgfmt refuses a file in which an entry and its msgid disagree about a line break at either end. */
function lineBreakRefusal(text: string, msgid: string): Refusal | undefined {
  const begins = text.startsWith("\n") !== msgid.startsWith("\n");
  if (!begins && text.endsWith("\n") === msgid.endsWith("\n")) return undefined;
  const end = begins ? "begin" : "end";
  const reason = `and its \`msgid\` do not both ${end} with a line break`;
  return { kind: `line-break-${end}`, reason, remedy: `Make both ${end} with \`\\n\`, or neither.` };
}

/** `xgettext` also flags "50% off" and `%command%`, which no formatting call ever gets. */
function isFlaggedByChance(sourceText: string): boolean {
  return sourceText.includes("%") && !sourceText.replace(/%[a-z]\w{2,60}%|% (?=[a-zA-Z]{2})/g, "").includes("%");
}

function parseFormats(text: string, { flags = [], text: sourceText }: Entry): Message {
  const parsers = flags.flatMap((flag) => FORMATS.get(flag) ?? []);
  if (parsers.length === 0) {
    const message = parseGeneric(text, sourceText);
    // An entry that is marked as no format string has no printf directives, whatever it looks like.
    const isUnformatted = flags.some((flag) => flag.startsWith("no-"));
    const isKept = ({ raw }: Variable): boolean => !isUnformatted || !/^%(?!\{)/.test(raw);
    return message.refusal ? message : content({ ...message, variables: message.variables.filter(isKept) });
  }
  const messages = parsers.map((parse) => parse(text));
  const variables = messages.flatMap((message) => message.variables);
  if (isFlaggedByChance(sourceText) && variables.every(({ raw }) => raw.startsWith("%"))) {
    // `msgfmt -c` still goes by the flag, though not every build runs it.
    const refusedAsFormat = messages.find((message) => message.refusal);
    return refusedAsFormat ? asGuess(refusedAsFormat) : parseGeneric(text, sourceText);
  }
  return messages.find((message) => message.refusal) ?? content({ variables, tags: tagsIn(text) });
}

function parseAfterMsgfmt(entry: Entry, source = entry): Message {
  const refusal = entry.original && lineBreakRefusal(entry.text, entry.original.text);
  return refusal ? refused(refusal) : parseFormats(entry.text, source);
}

export const runtime: Runtime = {
  parse: parseAfterMsgfmt,
  configure: ({ options }) => ({
    parse: options.hasOwnReader ? (entry, source = entry) => parseFormats(entry.text, source) : parseAfterMsgfmt,
    numberedForms: options.isElixir ? ELIXIR_FORMS : undefined,
    inspect: (file) => checkPythonHeader(file, options.hasManagePy === true),
  }),
  isReadByScripts: () => false,
  repairs: ICU_REPAIRS,
  outcomes: {
    refusal: "`msgfmt` or the formatting call refuses it",
    unknownVariable: "formatting fails or leaves it unfilled",
    emptyText: "fallback",
  },
};
