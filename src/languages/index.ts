import type { LanguagePlugin } from "../model/language.js";
import { angular } from "./angular/index.js";
import { javascript } from "./javascript/index.js";
import { php } from "./php/index.js";
import { ruby } from "./ruby/index.js";
import { svelte } from "./svelte/index.js";
import { templates } from "./templates/index.js";
import { vue } from "./vue/index.js";

/** A file is read by the first of these whose `paths` match it. */
export const LANGUAGES: readonly LanguagePlugin[] = [javascript, vue, svelte, angular, ruby, php, templates];

/** Why a catalog that none of these languages reads is not checked against the code. */
export const NO_LANGUAGE_READS_IT =
  "the code that uses those keys is not JavaScript, Rails or Laravel, or gets its ids from a compiler";
