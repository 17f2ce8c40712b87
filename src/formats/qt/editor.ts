import type { Editor, OpenFile } from "../../model/editor.js";
import { childElements, type Element, parseXml } from "../common/xml.js";
import { mapEditsToFile } from "../editing/escaping.js";
import { setAttribute, setContent, XML_TEXT } from "../editing/xml.js";

/** The element that holds each text, and the `<translation>` that it is or is in, by the text's offset. */
function textsIn({ text }: OpenFile): Map<number, { holder: Element; translation: Element }> {
  const messages = childElements(parseXml(text), "context").flatMap((context) => childElements(context, "message"));
  return new Map(
    messages
      .flatMap((message) => childElements(message, "translation"))
      .flatMap((translation) =>
        [translation, ...childElements(translation, "numerusform")].map(
          (holder) => [holder.start, { holder, translation }] as const,
        ),
      ),
  );
}

/** Keys are left to `lupdate`, which adds and removes them as the code changes. */
export const editor: Editor = {
  rewrite: ({ text }, entry, edits) => mapEditsToFile(text, entry, entry.text, edits, XML_TEXT),
  replace(file, replacements) {
    const texts = textsIn(file);
    return replacements.flatMap(({ entry, text }) => {
      const holder = texts.get(entry.start)?.holder;
      return holder ? setContent(holder, XML_TEXT.write(text)) : [];
    });
  },
  markForReview(file, entries) {
    const texts = textsIn(file);
    const translations = new Set(entries.flatMap(({ start }) => texts.get(start)?.translation ?? []));
    return [...translations].map((translation) => setAttribute(file.text, translation, "type", "unfinished"));
  },
};
