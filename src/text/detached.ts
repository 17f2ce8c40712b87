/** An equal string that is no slice of another. A slice keeps all the text of the file that it came from alive. */
export function detached(text: string): string {
  // To cut the space off again, V8 must first write the two out as one.
  return `${text} `.slice(0, -1);
}
