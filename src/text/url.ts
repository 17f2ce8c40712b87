export function encodePath(path: string): string {
  // Going through UTF-8 replaces lone surrogates, which `encodeURIComponent` throws on.
  return Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
}
