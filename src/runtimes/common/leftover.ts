import { content, type Message } from "../../model/message.js";
import { isPlainlyIcu, parseGeneric } from "../generic/runtime.js";
import { tagsIn } from "./markup.js";
import { loosePlaceholdersIn } from "./placeholders.js";

/** What is left of a text once the runtime has taken its variables. The project's own code may give it a meaning. */
export function parseLeftover(text: string, sourceText = text): Message {
  if (isPlainlyIcu(sourceText)) return parseGeneric(text, sourceText);
  return content({ variables: loosePlaceholdersIn(text, sourceText), tags: tagsIn(text) });
}
