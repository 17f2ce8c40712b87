import type { Format } from "../model/format.js";
import { androidXml } from "./android/index.js";
import { arb } from "./arb/index.js";
import { json } from "./json/index.js";
import { json5 } from "./json5/index.js";
import { jsModule } from "./module/index.js";
import { php } from "./php/index.js";
import { po } from "./po/index.js";
import { properties } from "./properties/index.js";
import { resx } from "./resx/index.js";
import { strings } from "./strings/index.js";
import { stringsdict } from "./stringsdict/index.js";
import { toml } from "./toml/index.js";
import { xcstrings } from "./xcstrings/index.js";
import { xliff } from "./xliff/index.js";
import { yaml } from "./yaml/index.js";

export const FORMATS: readonly Format[] = [
  json,
  json5,
  yaml,
  po,
  xcstrings,
  strings,
  stringsdict,
  androidXml,
  arb,
  xliff,
  properties,
  toml,
  jsModule,
  resx,
  php,
];

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map(
  FORMATS.flatMap((format) => format.extensions.map((extension) => [extension, format])),
);

export function formatOf(path: string): Format | undefined {
  return BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase());
}
