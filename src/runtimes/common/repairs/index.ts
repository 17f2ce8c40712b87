import type { Repair } from "../../../model/repair.js";
import { apostrophe } from "./apostrophe.js";
import { icuKeyword } from "./icu-keyword.js";

/** The repairs for a runtime that reads any of its messages as ICU, or as Java's `MessageFormat`, which ICU grew from. */
export const ICU_REPAIRS: readonly Repair[] = [icuKeyword, apostrophe];
