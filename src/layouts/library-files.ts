/** Qt's own translations, which apps ship a copy of beside theirs. */
const QT_MODULE =
  /(?<=(?:^|\/)qt(?:base|declarative|multimedia|quickcontrols2?|script|webengine|websockets|xmlpatterns|_help)_)[a-z]{2,3}(?:_\w+)?(?=\.ts$)/;

/** The pattern of a file whose name alone shows it to be a library's translation, else `undefined`. */
export function libraryPattern(path: string): string | undefined {
  return path.endsWith(".ts") && QT_MODULE.test(path) ? path.replace(QT_MODULE, "{locale}") : undefined;
}
