import type { Entry } from "../../model/document.js";
import { content, type Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { htmlTagsIn } from "../common/format-string.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";
import { parseGeneric } from "../generic/runtime.js";
import { parseCompositeFormat } from "./composite-format.js";

const ITEM = /(?<!\{)(?:\{\{)?\{\d{1,2}(?![\w-])/;
/** Named items, ICU and SmartFormat's nested items are for other formatters. So are JSON, CSS and code. */
const OTHER_SYNTAX = /(?<!\{)\{[^\d{]|\{\d{1,2} ?, ?[a-z]|\{\d{1,2}:[^{}]{0,200}[{|]/;

/** Only a text that the code passes to `String.Format` is held to its syntax, and the source shows whether it is one. */
function parse({ text }: Entry, source?: Entry): Message {
  const sourceText = source?.text ?? text;
  const isFormat = ITEM.test(sourceText) && !OTHER_SYNTAX.test(sourceText);
  if (!isFormat && /[{%]/.test(sourceText)) {
    const message = parseGeneric(text, sourceText);
    return message.choices.length > 0 || message.refusal ? message : content({ ...message, tags: htmlTagsIn(text) });
  }
  const message = parseCompositeFormat(text);
  return isFormat && message.refusal ? message : content({ variables: message.variables, tags: htmlTagsIn(text) });
}

export const runtime: Runtime = {
  parse,
  repairs: ICU_REPAIRS,
  isReadByScripts: () => false,
  outcomes: {
    refusal: "formatting it throws an exception",
    unknownVariable: "`String.Format` throws, or users see it as written",
    emptyText: "blank",
  },
};
