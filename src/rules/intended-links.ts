/** Tells the links that a translator may well have put in on purpose from those that nobody would mean. */

import { languageOf } from "../model/locale.js";
import type { WrittenText } from "../pairing/written-text.js";
import { isMadeUp } from "../text/followed-addresses.js";
import { linkedHosts, markedUpHosts, siteOf, webLinksIn } from "../text/hosts.js";
import { nearest } from "../text/nearest.js";

/** Under such a key a locale lists its own people. */
const NAMES_PEOPLE = /(?:^|[._-])(?:authors?|contributors?|credits?|maintainers?)(?:\.?\d+)?$/i;
const ONLY_ADDRESS = /^\s*(?:https?:\/\/|www\.)\S+\s*$/;
const LABELLED_LINK = /<a\s[^<>]{1,1000}>([^<>]{1,100})<\/a>|\[([^[\]]{1,100})\]\([^\s)]{1,1000}\)/gi;
const IP_ADDRESS = /^[\d.]+$/;
/** A slip of the hand or a disguise changes no more of a name. */
const MOST_EDITS = 2;
/** Shorter names are alike by chance. */
const SHORTEST_NAME = 5;

/** The suffix of the country that a locale names, or else of the one in which its language is most used. */
function countrySuffix(locale: string): string | undefined {
  try {
    return new Intl.Locale(locale).maximize().region?.toLowerCase().replace("gb", "uk");
  } catch {
    // A project's own locale code need not be a valid tag.
    return undefined;
  }
}

/** Whether a link leads into the locale's country, where none of the source's does. */
function isLocal(host: string, own: readonly string[], locale: string): boolean {
  const suffix = `.${countrySuffix(locale)}`;
  return host.endsWith(suffix) && !own.some((it) => it.endsWith(suffix));
}

function imitates(host: string, own: string): boolean {
  const [{ name }, { name: ownName }] = [siteOf(host), siteOf(own)];
  if (name === ownName) return true;
  return ownName.length >= SHORTEST_NAME && (host.includes(ownName) || !!nearest(name, [ownName], MOST_EDITS));
}

function isSpokenOf(host: string, { entry, sourceTexts }: WrittenText): boolean {
  return [entry.key, ...sourceTexts]
    .join(" ")
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .includes(siteOf(host).name);
}

/** The link's own words are the site's name, so that it passes for nothing else. */
function namesItself(host: string, text: string): boolean {
  const bare = (name: string): string => name.toLowerCase().replace(/^www\.|[^a-z\d]/g, "");
  const { name, domain } = siteOf(host);
  return [...text.matchAll(LABELLED_LINK)].some(({ 0: link, 1: inHtml, 2: inMarkdown }) => {
    const label = bare(inHtml ?? inMarkdown ?? "");
    return markedUpHosts(link).includes(host) && [name, domain].map(bare).includes(label);
  });
}

/** The parts of the path of a text's first link to a host. */
function pathTo(host: string, text: string): string[] {
  return (/^\/[^\s"'<>)?#]*/.exec(text.toLowerCase().split(host)[1] ?? "")?.[0] ?? "").split("/").filter(Boolean);
}

/** A translator cites one page, or links some words to it. An advertisement gives a front page or a short address. */
function citesPage(host: string, text: string): boolean {
  return pathTo(host, text).length >= (markedUpHosts(text).includes(host) ? 1 : 2);
}

/** The link leads to an article of its own, and not to the source's page on another host. */
function citesOtherArticle(host: string, { entry: { text }, sourceTexts }: WrittenText): boolean {
  const path = pathTo(host, text);
  const pages = sourceTexts.flatMap((source) => linkedHosts(source).map((own) => pathTo(own, source).at(-1)));
  return path.length > 1 && !pages.includes(path.at(-1)) && (path[0] === "wiki" || markedUpHosts(text).includes(host));
}

/** `host` is on a site that the source text does not name. */
export function mayBeIntended(host: string, written: WrittenText): boolean {
  const { entry, sourceTexts, sources, target } = written;
  const own = sourceTexts.flatMap(linkedHosts);
  const { domain, isPublic } = siteOf(host);
  if (!isPublic || IP_ADDRESS.test(host) || isMadeUp(host)) return false;
  if (sources.namesDomain(domain) || NAMES_PEOPLE.test(entry.key)) return true;
  if (!webLinksIn(entry.text).some((link) => link.host === host)) return false;
  if (isLocal(host, own, target.locale)) return true;
  if (own.some((it) => imitates(host, it))) return false;
  // A project puts a bare address into its catalog so that each locale can have its own.
  if ([entry.text, ...sourceTexts].every((it) => ONLY_ADDRESS.test(it))) return true;
  if (namesItself(host, entry.text)) return true;
  const kept = linkedHosts(entry.text).map((it) => siteOf(it).domain);
  if (!own.every((it) => kept.includes(siteOf(it).domain))) return citesOtherArticle(host, written);
  return host.startsWith(`${languageOf(target.locale)}.`) || isSpokenOf(host, written) || citesPage(host, entry.text);
}
