import { type Evidence, isCertain } from "../model/evidence.js";
import type { Format } from "../model/format.js";
import type { Library } from "../model/library.js";
import type { RuntimeSetup } from "../model/project.js";
import type { Runtime, RuntimePlugin, RuntimeSettings } from "../model/runtime.js";
import { android, composeResources } from "./android/index.js";
import { angular } from "./angular/index.js";
import { apple } from "./apple/index.js";
import { chrome } from "./chrome/index.js";
import { guessedRuntime } from "./common/guess.js";
import { dotnet } from "./dotnet/index.js";
import { easyLocalization } from "./easy-localization/index.js";
import { fluent } from "./fluent/index.js";
import { flutter, flutterEscaping } from "./flutter/index.js";
import { generic } from "./generic/index.js";
import { gettext } from "./gettext/index.js";
import { go } from "./go/index.js";
import { goI18n } from "./go-i18n/index.js";
import { i18nJs } from "./i18n-js/index.js";
import { i18next } from "./i18next/index.js";
import { icu, icuHtml } from "./icu/index.js";
import { java } from "./java/index.js";
import { laravel } from "./laravel/index.js";
import { mediawiki } from "./mediawiki/index.js";
import { mokoResources } from "./moko-resources/index.js";
import { ngxTranslate } from "./ngx-translate/index.js";
import { paraglide } from "./paraglide/index.js";
import { qt } from "./qt/index.js";
import { rails } from "./rails/index.js";
import { slang } from "./slang/index.js";
import { symfony } from "./symfony/index.js";
import { transloco } from "./transloco/index.js";
import { typesafeI18n } from "./typesafe-i18n/index.js";
import { vueI18n, vueI18n8 } from "./vue-i18n/index.js";

/** Of two that fit a catalog equally well, the earlier wins. */
export const RUNTIMES: readonly RuntimePlugin[] = [
  i18next,
  transloco,
  ngxTranslate,
  icu,
  icuHtml,
  vueI18n,
  vueI18n8,
  paraglide,
  typesafeI18n,
  rails,
  i18nJs,
  symfony,
  mediawiki,
  goI18n,
  go,
  chrome,
  angular,
  apple,
  android,
  composeResources,
  flutter,
  flutterEscaping,
  slang,
  easyLocalization,
  java,
  mokoResources,
  fluent,
  qt,
  dotnet,
  laravel,
  gettext,
  generic,
];

export const RUNTIME_IDS: readonly string[] = RUNTIMES.map(({ id }) => id);

/** The runtime that a format belongs to, if any. */
export function ownerOfFormat(format: Format): RuntimePlugin | undefined {
  return RUNTIMES.find(({ ownFormats }) => ownFormats?.includes(format));
}

/** The runtime's config file that bears on the catalogs of a format, if any does. */
export function settingsForFormat(format: Format): RuntimeSettings | undefined {
  return RUNTIMES.find(({ settings }) => settings?.format === format)?.settings;
}

/** The runtimes that may read a format, its owner first. */
export function runtimesFor(format: Format): readonly RuntimePlugin[] {
  const owner = ownerOfFormat(format);
  const others = RUNTIMES.filter(({ alsoReads }) => alsoReads?.includes(format));
  if (owner) return [owner, ...others];
  return others.length > 0 ? [...new Set([...others, generic])] : RUNTIMES;
}

/** The runtime to assume where nothing points to another. */
export function defaultRuntimeFor(format: Format): RuntimePlugin {
  return ownerOfFormat(format) ?? generic;
}

export async function loadRuntime(id: string, setup?: RuntimeSetup): Promise<Runtime> {
  const plugin = RUNTIMES.find((candidate) => candidate.id === id);
  if (!plugin) throw new Error(`No runtime has the id ${id}.`);
  const { runtime } = await plugin.load();
  return setup && runtime.configure ? { ...runtime, ...runtime.configure(setup) } : runtime;
}

/** The libraries whose calls are known. */
export async function loadLibraries(): Promise<Library[]> {
  const modules = await Promise.all(RUNTIMES.map((plugin) => plugin.loadLookups?.()));
  return modules.flatMap((module) => module?.libraries ?? []);
}

/** The runtime as far as the evidence lets it be trusted. */
export async function runtimeFor(id: string, evidence: Evidence, setup?: RuntimeSetup): Promise<Runtime> {
  const runtime = await loadRuntime(id, setup);
  return isCertain(evidence) || id === generic.id
    ? runtime
    : guessedRuntime(runtime, id, (await import("./generic/plurals.js")).COMMON_PLURAL_KEYS);
}
