import type { Language } from "../../model/language.js";
import { readInChild } from "../common/read-in-child.js";
import { link } from "./link.js";

export const language: Language = {
  read: (source) => readInChild(new URL("./read.js", import.meta.url), source),
  linker: link,
};
