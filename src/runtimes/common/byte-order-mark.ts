import type { ReadFile } from "../../model/catalog.js";
import type { FileFault } from "../../model/document.js";
import { FILE_START } from "../../text/position.js";

/** For a runtime whose parser refuses a byte-order mark that the format allows. `outcome` completes "…, so ". */
export function refuseByteOrderMark(file: ReadFile, outcome: string): ReadFile {
  const { document } = file;
  if (!document.hasByteOrderMark) return file;
  const fault: FileFault = {
    ...FILE_START,
    cause: `The file starts with a byte-order mark, so ${outcome}`,
    remedy: "Save the file as UTF-8 without a byte-order mark.",
    isFatal: false,
    isInEncoding: true,
  };
  return { ...file, document: { ...document, faults: [fault, ...document.faults] } };
}
