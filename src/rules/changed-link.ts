import { locate } from "../model/catalog.js";
import type { WrittenText } from "../pairing/written-text.js";
import type { Link, WrittenAddress } from "../text/hosts.js";
import {
  clickableHosts,
  hostLikeNames,
  linkedHosts,
  linksIn,
  markedUpHosts,
  namedHosts,
  type Site,
  siteOf,
  writtenAddresses,
} from "../text/hosts.js";
import { defineRule } from "./rule.js";
import { excerpt, named, quotedList } from "./wording.js";

interface LinkFault {
  readonly kind: "links";
  /** The site's domain. */
  readonly name: string;
}

/** The made-up names of sample addresses, in the source's language and in those of its translations. */
const SAMPLE_NAME =
  /^(?:your|my|some)-?(?:site|server|company|host|app)|e[xksj]{1,2}[ae]mp|domai?n|domini|domen|beispiel|voorbeeld|p[rř]z?[iíy]k[lł]ad|primj?er|пример|[oö]rnek|p[eé]lda|esimerkki|contoh|adibide/;

const INTRODUCES_SAMPLE =
  /\b(?:e\.? ?g|i\.e|ex[.:]|for example|for instance|examples?:|such as|(?<!(?:would|'d|’d|you) )like|format|form of)(?!\w)/i;
/** How far before an address such words still refer to it. */
const INTRODUCTION_LENGTH = 40;
/** Nobody's mailbox has such a name. */
const SAMPLE_USER = /^(?:(?:your|my|some|first|user)[._-]?\w*|name|you|john|jane|alice|bob|foo)(?:[._-]\w+)?\d*$/i;
/** The mailboxes at which a project is reached, and the words that ask users to write to one. */
const ROLE_USER =
  /^(?:abuse|billing|bugs?|contact|dev|feedback|hello|help|info|legal|press|privacy|sales|security|support|team)$/i;
const ASKS_TO_WRITE = /\b(?:contact|write|writing|e-?mail(?:ing)? (?:us|me|to|at)|send|report|reach|in touch|ask)\b/i;

const SIGNS_OF_SAMPLE = [
  INTRODUCES_SAMPLE,
  // The hint in an empty input field.
  /^(?:https?:\/\/)?[^\s/]+\/?$/,
];

/** An address that asks to be replaced needs no "e.g." before it. No real site has an underscore in its name. */
const STANDS_FOR_OWN_SITE = /\/\/(?:www\.)?(?:(?:your|new|old)-?(?:domain|host|server|site)\b|[a-z\d.-]{1,60}_[a-z])/i;
/** Before an address, these send users to it: "for the format, see …", "like us on …", or the start of a link's markup. */
const SENDS_USERS = /\b(?:see|visit|read|check|go to)\b|(?:\b(?:at|on|from|here):?\s*|href=\W{0,2}|\]\()$/i;

/** The keys and the source texts of the entries in which translators name themselves. */
const CREDITS_KEY =
  /translat(?:ors?|ions?|ed)[\W_]?(?:by|credits?|authors?|names?|info)$|(?:^|[._])translators?\d*$|^Your (?:names|emails)$/i;
const CREDITS_TEXT = /^[^.!?]{0,40}\b(?:translat(?:ion|ed)|locali[sz](?:ation|ed)) by\b/i;
/** A text about translating that has no link of its own is where each team says how to reach it. */
const ABOUT_TRANSLATING = /\b(?:translat|locali[sz])/i;

function isCredits({ entry, sourceTexts }: WrittenText): boolean {
  if (CREDITS_KEY.test(entry.key)) return true;
  return sourceTexts.some(
    (text) => CREDITS_TEXT.test(text) || (ABOUT_TRANSLATING.test(text) && linkedHosts(text).length === 0),
  );
}

function introductionAt(text: string, index: number): string {
  return text.slice(Math.max(0, index - INTRODUCTION_LENGTH), index);
}

function isIntroducedAsSample(text: string, { index }: Link): boolean {
  const introduction = introductionAt(text, index);
  return INTRODUCES_SAMPLE.test(introduction) && !SENDS_USERS.test(introduction);
}

/** Whether each site that a text links to is given as an example, however real its name looks. */
function linksOnlyToSamples(text: string): boolean {
  const samples = linksIn(text).filter((link) => text[link.index] !== "@" && isIntroducedAsSample(text, link));
  return samples.length > 0 && linkedHosts(text).every((host) => samples.some((sample) => sample.host === host));
}

/** As in "a server, such as town.social". The text's real links, if it has any, are all marked up. */
function namesSampleSite(text: string): boolean {
  const markedUp = markedUpHosts(text);
  if (linkedHosts(text).some((host) => !markedUp.includes(host))) return false;
  return hostLikeNames(text).some(
    (name) => !markedUp.includes(name.host) && isIntroducedAsSample(text, name) && siteOf(name.host).isPublic,
  );
}

/** The hosts in a translation that are no signature and cannot be standing in for a sample. A sample gives no leave to add a link. */
function hostsBesideSamples(text: string, sourceTexts: readonly string[]): string[] {
  if (sourceTexts.some(namesSampleSite)) return markedUpHosts(text);
  // An address that takes the place of no link or contact is, as a rule, the translator's own.
  const own = linkedHosts(text);
  const isLinkLost = sourceTexts.flatMap(linkedHosts).some((host) => !own.includes(host));
  return isLinkLost && !sourceTexts.some(showsSampleAddress) ? own : clickableHosts(text);
}

/** In "e.g. https://example.com", a translator may make up any other address. */
function showsSample(text: string): boolean {
  if (STANDS_FOR_OWN_SITE.test(text) || linksOnlyToSamples(text)) return true;
  const isMadeUp = (host: string): boolean => host.split(".").some((label) => SAMPLE_NAME.test(label));
  return SIGNS_OF_SAMPLE.some((sign) => sign.test(text)) && namedHosts(text).some(isMadeUp);
}

/** Most addresses in a source show what one looks like. It takes a reason to think that users are to write to one. */
function isContact({ user, host, index }: WrittenAddress, text: string): boolean {
  if (INTRODUCES_SAMPLE.test(introductionAt(text, index)) || SAMPLE_USER.test(user)) return false;
  const { name, isPublic } = siteOf(host);
  return isPublic && !SAMPLE_NAME.test(name) && (ROLE_USER.test(user) || ASKS_TO_WRITE.test(text));
}

function showsSampleAddress(text: string): boolean {
  const addresses = writtenAddresses(text);
  return addresses.length > 0 && !/mailto:/i.test(text) && !addresses.some((address) => isContact(address, text));
}

function findNewSites({ entry, sourceTexts, sources }: WrittenText): Site[] {
  const inSource = sourceTexts.flatMap(namedHosts);
  const foreign = linkedHosts(entry.text).filter((host) => !inSource.includes(host));
  if (foreign.length === 0 || sourceTexts.some(showsSample)) return [];
  const meant = hostsBesideSamples(entry.text, sourceTexts);
  const hosts = foreign.filter((host) => meant.includes(host));
  const known = inSource.map(siteOf);
  const hasSample = known.some(({ name }) => SAMPLE_NAME.test(name));
  // A text with no link of its own may point to any site that the project's other texts do.
  const hasLink = sourceTexts.some((text) => linkedHosts(text).length > 0);
  // So may an item of a list, which a locale can put in another order.
  const mayLinkElsewhere = !hasLink || /\.\d+$/.test(entry.key);
  return hosts.flatMap((host) => {
    const site = siteOf(host);
    const isSameSite = known.some(({ domain }) => domain === site.domain);
    const isNamedElsewhere = mayLinkElsewhere && sources.namesDomain(site.domain);
    const isTranslatedSample =
      hasSample && SAMPLE_NAME.test(site.name) && !known.some(({ name }) => name === site.name);
    const isRunOn = !site.isPublic && inSource.some((it) => host.startsWith(it));
    return isSameSite || isNamedElsewhere || isTranslatedSample || isRunOn ? [] : site;
  });
}

export const changedLink = defineRule<"text", LinkFault>({
  id: "changed-link",
  subject: "text",
  category: "Quality",
  severity: "warning",
  help: "Check where the address leads. Use the source's, or turn the rule off for a key whose link is meant to differ.",
  trigger: /\/\/|[wW]{3}\.|@(?<=[^ ]@)[^ :.]/,
  *check(written) {
    const { entry, translation, sourceTexts, target } = written;
    if (isCredits(written)) return;
    const domains = sourceTexts.length > 0 ? [...new Set(findNewSites(written).map(({ domain }) => domain))] : [];
    if (domains.length === 0) return;
    const own = sourceTexts.flatMap(linkedHosts);
    const contrast = own.length > 0 ? `where the source has ${quotedList(own)}` : "which the source does not name";
    yield {
      at: locate(translation, entry),
      message: `${named(entry)} sends users to ${quotedList(domains)}, ${contrast}: ${target.language} ${excerpt(entry.text, domains[0])}`,
      faults: domains.map((name) => ({ kind: "links", name })),
    };
  },
});
