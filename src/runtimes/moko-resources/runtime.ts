import type { Entry } from "../../model/document.js";
import { content, type Message } from "../../model/message.js";
import type { Runtime } from "../../model/runtime.js";
import { loosened } from "../common/format-string.js";
import { isJavaFormatString, parseJavaPrintf } from "../common/java-printf.js";
import { ICU_REPAIRS } from "../common/repairs/index.js";

/** Its generator escapes each text for each platform, so that a bare apostrophe is no fault as it is on Android. */
function parse({ text }: Entry, source?: Entry): Message {
  const message = parseJavaPrintf(text, source?.text);
  // Code often passes a plural's number although the source's words do not show it.
  const mayGetCount = source?.form !== undefined && !isJavaFormatString(source.text);
  return mayGetCount ? content({ ...message, variables: loosened(message.variables) }) : message;
}

export const runtime: Runtime = {
  parse,
  mergesFiles: true,
  repairs: ICU_REPAIRS,
  isReadByScripts: () => false,
  outcomes: {
    refusal: "formatting it throws an exception",
    unknownVariable: "formatting it throws or leaves it unfilled",
    emptyText: "blank",
  },
};
