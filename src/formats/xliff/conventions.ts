/** XLIFF leaves it to each tool what identifies a unit. */

import type { ReadOptions } from "../../model/document.js";
import type { Element } from "../common/xml.js";

/** What a unit could be known by. Each is empty where the unit lacks it. */
interface UnitNames {
  readonly id: string;
  readonly name: string;
  readonly sourceText: string;
}

export interface Convention {
  readonly dialect?: string;
  /** Each `<file>` element has keys of its own. Otherwise they all add to one set of keys. */
  readonly scopesKeysByFile: boolean;
  /** Returns `undefined` for a unit that is to be left out. */
  key(unit: UnitNames): string | undefined;
}

interface ToolConvention extends Convention {
  matches(text: string, files: readonly Element[], options: ReadOptions): boolean;
}

const ANGULAR_MARKS =
  /\boriginal=["']ng2?\.template["']|<x id=["'](?:INTERPOLATION|PH|ICU|START_)|\bequiv(?:Start)?=["'](?:INTERPOLATION|PH|ICU|START_)/;

const angular: ToolConvention = {
  dialect: "angular",
  matches: (text) => ANGULAR_MARKS.test(text),
  scopesKeysByFile: false,
  key: ({ id }) => id,
};

const xcode: ToolConvention = {
  dialect: "xcode",
  matches: (text) => text.includes('tool-id="com.apple.dt.xcode"'),
  scopesKeysByFile: true,
  // Xcode exports each form of a plural as a unit, so those units differ from language to language.
  key: ({ id }) => (/:dict\/|\|==\|/.test(id) ? undefined : id),
};

const symfony: ToolConvention = {
  matches: (_, files, { name, folder }) =>
    folder === "translations" || name.includes("+intl-icu") || files[0]?.attributes.original === "file.ext",
  scopesKeysByFile: false,
  // Symfony's ids are arbitrary, and differ from file to file.
  key: ({ name, sourceText }) => name || sourceText,
};

const TOOLS = [angular, xcode, symfony];
const STANDARD: Convention = { scopesKeysByFile: true, key: ({ id, name, sourceText }) => name || id || sourceText };

export function detectConvention(text: string, files: readonly Element[], options: ReadOptions): Convention {
  return TOOLS.find((tool) => tool.matches(text, files, options)) ?? STANDARD;
}
