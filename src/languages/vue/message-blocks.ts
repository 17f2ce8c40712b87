/** A component's `<i18n>` blocks. */

import { formatOf } from "../../formats/index.js";
import { readDocument } from "../../formats/read.js";
import { isUnreadable } from "../../model/document.js";
import type { OwnMessage, SourceFacts } from "../../model/language.js";
import { LineIndex } from "../../text/position.js";
import { attributeText, type Element, rawText } from "../common/markup.js";

/** Such as `@:menu.open` or `@.lower:(menu.open)`. */
const LINK = /@(?:\.\w+)?:[({']*([\w.-]*\w)/g;

/** It gives nothing for a block whose messages are in another file, or cannot be read. */
async function readBlock(block: Element, lines: LineIndex): Promise<OwnMessage[] | undefined> {
  const name = `block.${attributeText(block, "lang") ?? "json"}`;
  const format = formatOf(name);
  const { text, start } = rawText(block);
  if (!format || attributeText(block, "src") !== undefined) return undefined;
  const document = await readDocument(Buffer.from(text), format, { name, locale: undefined });
  if (isUnreadable(document)) return undefined;
  const locale = attributeText(block, "locale");
  return document.entries.map((entry) => {
    const [first = "", ...rest] = entry.key.split(".");
    const at = lines.positionAt(start + entry.start);
    return locale ? { ...at, locale, key: entry.key } : { ...at, locale: first, key: rest.join(".") };
  });
}

export async function withMessages(facts: SourceFacts, blocks: readonly Element[], text: string): Promise<SourceFacts> {
  const lines = new LineIndex(text);
  const read = await Promise.all(
    blocks.map(async (block) => ({
      isGlobal: block.attributes.some(({ name }) => name === "global"),
      messages: await readBlock(block, lines),
    })),
  );
  const messagesIn = (isWanted: boolean): OwnMessage[] =>
    read.flatMap(({ isGlobal, messages = [] }) => (isGlobal === isWanted ? messages : []));
  const links = blocks.flatMap((block) => [...rawText(block).text.matchAll(LINK)].map(([, key = ""]) => key));
  return {
    ...facts,
    ownMessages: messagesIn(false),
    hasOwnMessages: facts.hasOwnMessages || read.some(({ messages }) => !messages),
    inlineNames: [...facts.inlineNames, ...messagesIn(true).map(({ key }) => key)],
    mentions: [...facts.mentions, ...links],
  };
}
