import type { Format } from "../model/format.js";
import { androidXml } from "./android/index.js";
import { arb } from "./arb/index.js";
import { fluentResource } from "./fluent/index.js";
import { ini } from "./ini/index.js";
import { json } from "./json/index.js";
import { json5 } from "./json5/index.js";
import { jsModule } from "./module/index.js";
import { php } from "./php/index.js";
import { po } from "./po/index.js";
import { properties } from "./properties/index.js";
import { qtLinguist } from "./qt/index.js";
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
  ini,
  fluentResource,
  qtLinguist,
  resx,
  php,
];

const BY_EXTENSION: ReadonlyMap<string, readonly Format[]> = new Map(
  FORMATS.flatMap(({ extensions }) => extensions).map((extension) => [
    extension,
    FORMATS.filter(({ extensions }) => extensions.includes(extension)),
  ]),
);

/** A signature stands within this many bytes of a file's start. */
const SIGNATURE_BYTES = 400;

/** The formats that a file of this path may be in. All but one have a signature. */
export function formatsFor(path: string): readonly Format[] {
  return BY_EXTENSION.get(path.slice(path.lastIndexOf(".") + 1).toLowerCase()) ?? [];
}

/** A file's format. Without its bytes, that is the one which needs no signature. */
export function formatOf(path: string, bytes?: Uint8Array): Format | undefined {
  const formats = formatsFor(path);
  if (formats.length < 2) return formats[0];
  // A signature is ASCII, which is left in every encoding once the zeros and the byte-order mark are gone.
  const start = String.fromCharCode(...(bytes?.subarray(0, SIGNATURE_BYTES).filter((it) => it > 0 && it < 0x80) ?? []));
  return formats.find(({ signature }) => signature?.test(start)) ?? formats.find(({ signature }) => !signature);
}
