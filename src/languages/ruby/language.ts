import type { Language } from "../../model/language.js";
import { readInChild } from "../common/read-in-child.js";
import { asReading, searchForKeys } from "../common/search.js";
import { link } from "./link.js";

/** Haml and Slim have no parser here, and are only searched. */
export const language: Language = {
  read: (source) =>
    /^\.(haml|slim)$/.test(source.extension)
      ? asReading(searchForKeys(source.text), source.text)
      : readInChild(new URL("./read.js", import.meta.url), source),
  linker: link,
};
