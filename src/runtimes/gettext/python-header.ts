import { isBlank } from "../../model/blank.js";
import type { ReadFile } from "../../model/catalog.js";
import type { FileFault } from "../../model/document.js";
import { quote } from "../../text/quote.js";
import { isPluralExpression } from "../common/plural-formula.js";

/** Python takes the header's second field, and compiles what follows `plural=` in it. */
function isLoadable(header: string): boolean {
  const expression = header.split(";")[1]?.split("plural=")[1];
  return expression !== undefined && isPluralExpression(expression);
}

/** Python compiles the `Plural-Forms` header as it loads a file, whether or not any entry is a plural. */
export function checkPythonHeader(file: ReadFile, hasManagePy: boolean): ReadFile {
  const { document, locale, namespace } = file;
  const { pluralForms = "", pluralFormsAt, entries } = document;
  if (!pluralFormsAt || locale === undefined || isLoadable(pluralForms) || entries.every(isBlank)) return file;
  const isDjango = hasManagePy || /^django(?:js)?$/.test(namespace);
  if (!isDjango && !entries.some(({ flags }) => flags?.some((flag) => flag.startsWith("python-")))) return file;
  const fault: FileFault = {
    ...pluralFormsAt,
    cause: `The \`Plural-Forms\` header is ${pluralForms ? quote(pluralForms) : "empty"}, so Python's \`gettext\` raises an error instead of loading the file`,
    remedy: "Write the language's rule, such as `nplurals=2; plural=(n != 1);`.",
    isFatal: false,
    // Babel writes a header of its own when it compiles a file, whereas Django runs `msgfmt`.
    isDoubtful: !isDjango,
  };
  return { ...file, document: { ...document, faults: [...document.faults, fault] } };
}
