import { decode } from "../formats/decode.js";
import { json } from "../formats/json/index.js";
import { type Document, isUnreadable } from "../model/document.js";
import type { CatalogReport } from "../model/report.js";
import { defaultRuntimeFor } from "../runtimes/index.js";
import { quote } from "../text/quote.js";
import { type Access, download, RemoteError } from "./fetch.js";

const BETTER_I18N_CDN = "https://cdn.better-i18n.com";

export interface Remote {
  readonly url?: string | undefined;
  readonly project?: string | undefined;
}

/** The source locale's messages, as published. */
export interface Published {
  /** Names it in reports. It holds no query, which may hold a token. */
  readonly pattern: string;
  readonly locale: string;
  readonly document: Document;
}

/** Throws a `RemoteError`. `locale` is the source locale, unless a project's manifest names its own. */
export async function fetchPublished(
  remote: Remote,
  locale: string,
  access: Access,
  cdn = BETTER_I18N_CDN,
): Promise<Published> {
  if (remote.url !== undefined) {
    const bytes = await download(remote.url.replaceAll("{locale}", encodeURIComponent(locale)), access);
    return { pattern: remote.url.replace(/[?#].*/, ""), locale, document: await readMessages(bytes) };
  }
  const project = `${cdn}/${(remote.project ?? "").split("/").map(encodeURIComponent).join("/")}`;
  const manifestUrl = `${project}/manifest.json`;
  const source = sourceIn(await download(manifestUrl, access), locale);
  const bytes = await download(
    source.url ?? `${encodeURIComponent(source.locale)}/translations.json`,
    access,
    manifestUrl,
  );
  return {
    pattern: `${project}/{locale}/translations.json`,
    locale: source.locale,
    document: await readMessages(bytes),
  };
}

interface Manifest {
  readonly languages?: readonly ({ readonly code?: unknown; readonly isSource?: unknown } | null)[];
  readonly files?: Readonly<Record<string, { readonly url?: unknown } | null>>;
}

function sourceIn(bytes: Uint8Array, fallback: string): { locale: string; url: string | undefined } {
  const manifest = parseManifest(decodeText(bytes));
  const languages = Array.isArray(manifest?.languages)
    ? (manifest.languages as NonNullable<Manifest["languages"]>)
    : [];
  if (languages.length === 0) throw new RemoteError("the project has published nothing");
  const locale = (
    languages.find((each) => each?.isSource === true) ?? languages.find((each) => each?.code === fallback)
  )?.code;
  if (typeof locale !== "string")
    throw new RemoteError(`the manifest names no source language, and lacks ${quote(fallback)}`);
  const url = manifest?.files?.[locale]?.url;
  return { locale, url: typeof url === "string" ? url : undefined };
}

function parseManifest(text: string): Manifest | null {
  try {
    return text.trim() === "" ? null : JSON.parse(text);
  } catch {
    throw new RemoteError("the manifest is not JSON");
  }
}

function decodeText(bytes: Uint8Array): string {
  const decoded = decode(bytes);
  if ("fault" in decoded) throw new RemoteError("the answer is not text");
  return decoded.text;
}

async function readMessages(bytes: Uint8Array): Promise<Document> {
  const { reader } = await json.loadReader();
  const document = await reader.read(decodeText(bytes), { name: "published.json", locale: undefined });
  if (isUnreadable(document) || document.isForeign) throw new RemoteError("the answer is not a JSON file of messages");
  if (document.entries.length === 0) throw new RemoteError("nothing is published for the source locale");
  return document;
}

/** The published keys as a report lists them among the catalogs. */
export function describePublished({ pattern, locale, document }: Published): CatalogReport {
  const keys = document.entries.length;
  return {
    pattern,
    format: json.id,
    syntax: defaultRuntimeFor(json).id,
    evidence: { kind: "none", reason: "only its keys are read" },
    sourceLocale: locale,
    keys,
    files: [],
    locales: [],
  };
}
