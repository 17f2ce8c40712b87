import type { Language } from "../../model/language.js";
import { asReading, searchForKeys } from "../common/search.js";

export const language: Language = { read: ({ text }) => asReading(searchForKeys(text), text) };
