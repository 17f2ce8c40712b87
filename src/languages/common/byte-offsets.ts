/** Turns an offset in the UTF-8 form of a text into an offset in the text. */
export function offsetConverter(text: string): (byteOffset: number) => number {
  const bytes = Buffer.from(text);
  return bytes.length === text.length ? (offset) => offset : (offset) => bytes.toString("utf8", 0, offset).length;
}
