/** Which addresses in a source text users are to follow. Many only show what one looks like, so it takes evidence. */

import { hostLikeNames, type Link, linkedHosts, markedUpHosts, siteOf, webLinksIn, writtenAddresses } from "./hosts.js";

/** The made-up names of sample addresses, in the source's language and in those of its translations. */
const MADE_UP_NAME =
  /e[xksjz]{1,2}[ae]mp|domai?n|domini|domen|beispiel|voorbeeld|p[rř]z?[iíy]k[lł]ad|primj?er|пример|[oö]rnek|p[eé]lda|esimerkki|contoh|adibide/;

/** A made-up name that consists of ordinary words, which a translator may turn into any others. */
const DESCRIPTIVE_NAME =
  /^(?:your|my|some|any|(?:an)?other|different)-?(?:[a-z]+-)?(?:(?:web)?site|server|company|host|app|domain)/;

/** How far before an address words still refer to it. */
const INTRODUCTION_LENGTH = 40;
const INTRODUCES_SAMPLE =
  /\b(?:e\.? ?g|i\.e|ex[.:]|for example|for instance|examples?:|such as|(?<!(?:would|'d|’d|you) )like|format|form of)(?!\w)/i;
/** As in "for the format, see …" and "like us on …". */
const SENDS_USERS = /\b(?:see|visit|read|check|go to)\b|\b(?:at|on|from|here):?\s*$/i;
/** As in "Help: …" and "our forum (…)". */
const LABELS_ADDRESS = /[:(](?:\s|\\n)*$/;

/** The mailboxes at which a project is reached, and the words that ask users to write to one. */
const ROLE_USER =
  /^(?:abuse|billing|bugs?|contact|dev|feedback|hello|help|info|legal|press|privacy|sales|security|support|team)$/i;
const ASKS_TO_WRITE = /\b(?:contact|write|writing|e-?mail(?:ing)? (?:us|me|to|at)|send|report|reach|in touch|ask)\b/i;

export function isDescriptive(host: string): boolean {
  return DESCRIPTIVE_NAME.test(siteOf(host).name);
}

export function isMadeUp(host: string): boolean {
  return MADE_UP_NAME.test(siteOf(host).name) || isDescriptive(host);
}

function introductionAt(text: string, index: number): string {
  return text.slice(Math.max(0, index - INTRODUCTION_LENGTH), index);
}

/** The site could exist, and nothing calls it an example. */
function looksReal(text: string, { host, index }: Link): boolean {
  return siteOf(host).isPublic && !isMadeUp(host) && !INTRODUCES_SAMPLE.test(introductionAt(text, index));
}

/** The hosts of the web addresses that are not plainly samples. */
export function realHosts(text: string): string[] {
  return webLinksIn(text).flatMap((link) => (looksReal(text, link) ? link.host : []));
}

function sendsUsersTo(text: string, link: Link): boolean {
  const introduction = introductionAt(text, link.index);
  // A text that is nothing but an address is there for the code to open.
  const isOffered = LABELS_ADDRESS.test(introduction) || (link.index === 0 && !/\s/.test(text));
  return SENDS_USERS.test(introduction) || (isOffered && looksReal(text, link));
}

/** Whether the text spells out a web address, and its words send users there. */
export function spellsOutLink(text: string): boolean {
  return webLinksIn(text).some((link) => sendsUsersTo(text, link));
}

/** Whether the text has a web address, or the pattern of one, that is not marked up as a link. */
export function showsWebAddress(text: string): boolean {
  const markedUp = markedUpHosts(text);
  const links = webLinksIn(text);
  const isSampleName = ({ host, index }: Link): boolean =>
    text[index - 1] !== "@" && INTRODUCES_SAMPLE.test(introductionAt(text, index)) && siteOf(host).isPublic;
  const shown = [...links, ...hostLikeNames(text).filter(isSampleName)];
  return shown.some(({ host }) => !markedUp.includes(host)) || (links.length === 0 && text.includes("://"));
}

/** The hosts of the e-mail addresses to which users are to write. */
export function contactHosts(text: string): string[] {
  const spelledOut = writtenAddresses(text).filter(
    (address) => looksReal(text, address) && (ROLE_USER.test(address.user) || ASKS_TO_WRITE.test(text)),
  );
  return [...spelledOut.map(({ host }) => host), ...mailtoHosts(text)];
}

function mailtoHosts(text: string): string[] {
  return (text.match(/mailto:[^\s<>]{1,500}/gi) ?? []).flatMap(linkedHosts);
}
