/** The hosts that a text links to or gives an e-mail address at. */

import { createRequire } from "node:module";

const HOST = String.raw`[\p{L}\p{N}][\p{L}\p{M}\p{N}.-]{0,250}`;
/** After a scheme, the `//` of an address without one, or an `@`; or starting with `www.`. A user's name may come first. */
const LINKED_HOST = new RegExp(
  String.raw`(?:(?:\b(?:https?|ftp):|(?<=["'(=]))\/\/(?:[^\s/?#"'<>\\]{0,200}@)?|(?<=[\p{L}\p{N}])(?<!\/[^\s"'<>]{0,200})@|(?<![\w./@])(?=www\.))(${HOST})`,
  "giu",
);
const BARE_HOST = /(?:[a-z\d-]{1,63}\.){1,9}[a-z]{2,24}/gi;
const BARE_IP = /\b\d{1,3}(?:\.\d{1,3}){3}\b/g;

/** Scripts without spaces, and languages with endings, go on right after an address. */
function trimHost(written: string): string {
  const ascii = /^[a-z\d.-]+\.[a-z]{2,}(?=[^.]*$|\.[^a-z\d]*$|\.[^\0-\x7f])/i.exec(written)?.[0];
  return (ascii ?? written.replace(/[.-]+$/, "")).toLowerCase();
}

export interface Link {
  readonly host: string;
  /** Where it starts, with its scheme. */
  readonly index: number;
}

function linksIn(text: string): Link[] {
  return [...text.matchAll(LINKED_HOST)]
    .map(({ 1: host = "", index }) => ({ host: trimHost(host), index }))
    .filter(({ host }) => host.includes("."));
}

/** Without the e-mail addresses and handles. */
export function webLinksIn(text: string): Link[] {
  return linksIn(text).filter(({ index }) => text[index] !== "@");
}

export function linkedHosts(text: string): string[] {
  return linksIn(text).map(({ host }) => host);
}

/** An e-mail address or a handle that stands as text, with no `mailto:` or other scheme before it. */
const WRITTEN_ADDRESS = new RegExp(
  String.raw`(?<![\p{L}\p{M}\p{N}._+%-])(?<!mailto:|\/\/[^\s"'<>]{0,200})([\p{L}\p{M}\p{N}._+-]{1,64})@(${HOST})`,
  "giu",
);

interface WrittenAddress extends Link {
  /** The part before the `@`. */
  readonly user: string;
}

export function writtenAddresses(text: string): WrittenAddress[] {
  if (!text.includes("@")) return [];
  return [...text.matchAll(WRITTEN_ADDRESS)].map(({ 1: user = "", 2: host = "", index }) => ({
    user,
    host: trimHost(host),
    index,
  }));
}

/** The hosts of a text's links, without the addresses that it merely spells out. */
export function clickableHosts(text: string): string[] {
  return linkedHosts(text.replace(WRITTEN_ADDRESS, " "));
}

/** The hosts of the links that are marked up as such, in HTML or Markdown. */
export function markedUpHosts(text: string): string[] {
  return (text.match(/(?:\b(?:href|src)\s{0,9}=\s{0,9}\W?|\]\()[^\s<>]{1,500}/gi) ?? []).flatMap(linkedHosts);
}

/** The names in a text that have the form of a host, linked or not. */
export function hostLikeNames(text: string): Link[] {
  return [...text.matchAll(BARE_HOST)].map(({ 0: host, index }) => ({ host: host.toLowerCase(), index }));
}

/** The hosts that a text links to, and those that it merely names. */
export function namedHosts(text: string): string[] {
  if (!text.includes(".")) return [];
  return [...linkedHosts(text), ...(text.toLowerCase().match(BARE_HOST) ?? []), ...(text.match(BARE_IP) ?? [])];
}

interface Site {
  /** The domain that one owner has registered, such as `example.co.uk` or `name.github.io`. */
  readonly domain: string;
  /** That domain without its public suffix. */
  readonly name: string;
  /** Its suffix exists. */
  readonly isPublic: boolean;
}

export function siteOf(host: string): Site {
  // The list of public suffixes is large, and only a host that the source lacks needs it.
  const { parse }: typeof import("tldts") = createRequire(import.meta.url)("tldts");
  const { domain, domainWithoutSuffix, isIcann, isPrivate, isIp } = parse(host, { allowPrivateDomains: true });
  return { domain: domain ?? host, name: domainWithoutSuffix ?? host, isPublic: Boolean(isIcann || isPrivate || isIp) };
}
