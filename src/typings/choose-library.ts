/** Which library the types are for, and which catalogs it loads. */

import type { Catalog } from "../model/catalog.js";
import type { TypingsWriter } from "../model/typings.js";
import { RUNTIMES } from "../runtimes/index.js";
import { listed } from "../text/phrases.js";
import { quote } from "../text/quote.js";
import type { LinkedSources } from "../usage/link-sources.js";
import { catalogPackage } from "../usage/packages.js";
import { TypingsError } from "./typings-error.js";

/** A package for which a runtime can write types. */
export interface TypedLibrary {
  readonly writer: TypingsWriter;
  readonly runtimeId: string;
  readonly packageName: string;
}

async function loadLibraries(): Promise<TypedLibrary[]> {
  const loaded = RUNTIMES.map(async ({ id: runtimeId, loadTypings }) => {
    const { writers = [] } = (await loadTypings?.()) ?? {};
    return writers.flatMap((writer) => writer.packages.map((packageName) => ({ writer, runtimeId, packageName })));
  });
  return (await Promise.all(loaded)).flat();
}

/** The first package of each writer. */
function distinct(libraries: readonly TypedLibrary[]): TypedLibrary[] {
  return libraries.filter(({ writer }, index) => libraries.findIndex((other) => other.writer === writer) === index);
}

function names(libraries: readonly TypedLibrary[]): string {
  return listed(distinct(libraries).map(({ packageName }) => quote(packageName)));
}

/** Each kind of evidence narrows the choice, unless it would leave nothing. */
export async function chooseLibrary(
  catalogs: readonly Catalog[],
  sources: LinkedSources,
  named: string | undefined,
): Promise<TypedLibrary> {
  const all = await loadLibraries();
  const called = new Set(
    sources.uses.flatMap(({ lookups }) => lookups.flatMap((it) => (it.isKnown ? it.library.id : []))),
  );
  const paths = [
    ...catalogs.flatMap(({ files }) => files[0]?.ref.path ?? []),
    ...sources.uses.map(({ file }) => file.path),
  ];
  const evidence: ((library: TypedLibrary) => boolean)[] = [
    ({ packageName }) => paths.some((path) => sources.packages.declares(path, packageName)),
    ({ runtimeId }) => catalogs.some((catalog) => catalog.runtimeId === runtimeId),
    ({ writer }) => called.has(writer.library),
  ];
  const left =
    named === undefined
      ? evidence.reduce((libraries, test) => (libraries.some(test) ? libraries.filter(test) : libraries), all)
      : all.filter(({ packageName }) => packageName === named);
  const [chosen, other] = distinct(left);
  if (chosen && !other) return chosen;
  const problem =
    named === undefined ? "Cannot tell which library the project uses" : `There are no types for ${quote(named)}`;
  throw new TypingsError(`${problem}. \`--library\` takes ${names(all)}.`);
}

/** A library has one set of types in a program, so the catalogs of several packages cannot share a file. */
export function chooseCatalogs(all: readonly Catalog[], { runtimeId }: TypedLibrary, { packages }: LinkedSources) {
  const own = all.filter((catalog) => catalog.runtimeId === runtimeId);
  const catalogs = own.length > 0 ? own : all;
  const roots = [...new Set(catalogs.map((catalog) => catalogPackage(catalog, packages)))];
  if (roots.length === 1) return { catalogs, root: roots[0] as string };
  const folders = listed(roots.map((root) => quote(root || ".")));
  throw new TypingsError(
    `The catalogs are in several packages: ${folders}. Name one, as in \`i18n-doctor types <dir>\`, or list its \`catalogs\` in a file for \`--config\`.`,
  );
}
