import { locate } from "../model/catalog.js";
import type { WrittenText } from "../pairing/written-text.js";
import {
  contactHosts,
  isDescriptive,
  isMadeUp,
  realHosts,
  showsWebAddress,
  spellsOutLink,
} from "../text/followed-addresses.js";
import {
  clickableHosts,
  linkedHosts,
  markedUpHosts,
  namedHosts,
  siteOf,
  webLinksIn,
  writtenAddresses,
} from "../text/hosts.js";
import { mayBeIntended } from "./intended-links.js";
import { defineRule } from "./rule.js";
import { excerpt, named, quotedList } from "./wording.js";

interface LinkFault {
  readonly kind: "links";
  /** The site's domain. */
  readonly name: string;
}

/** The keys and the source texts of the entries in which translators name themselves. */
const CREDITS_KEY =
  /translat(?:ors?|ions?|ed)[\W_]?(?:by|credits?|authors?|names?|info)$|(?:^|[._])translators?\d*$|^Your (?:names|emails)$/i;
const CREDITS_TEXT = /^[^.!?]{0,40}\b(?:translat(?:ion|ed)|locali[sz](?:ation|ed)) by\b/i;
/** A text about translating that has no link of its own is where each team says how to reach it. */
const ABOUT_TRANSLATING = /\b(?:translat|locali[sz])/i;
/** A key that says so holds a sample, however real its address looks. */
const SAMPLE_KEY = /^\S*(?:placeholder|example|sample)[^\s.]*$/i;

function isCredits({ entry, sourceTexts }: WrittenText): boolean {
  if (CREDITS_KEY.test(entry.key)) return true;
  return sourceTexts.some(
    (text) => CREDITS_TEXT.test(text) || (ABOUT_TRANSLATING.test(text) && linkedHosts(text).length === 0),
  );
}

/**
 * The hosts in a translation that users are to follow. Markup says so by itself. An address that is only spelled out may
 * be the translator's signature or stand in for a sample, so the source decides.
 */
function followedHosts({ entry: { key, text }, sourceTexts }: WrittenText): string[] {
  if (SAMPLE_KEY.test(key) && sourceTexts.flatMap(linkedHosts).length > 0) return markedUpHosts(text);
  const all = linkedHosts(text);
  if (sourceTexts.flatMap(contactHosts).some((host) => !all.includes(host))) return all;
  const lost = sourceTexts.flatMap(linkedHosts).filter((host) => !all.includes(host));
  if (lost.some(isDescriptive) && lost.every(isMadeUp)) return markedUpHosts(text);
  const mayBeSample = sourceTexts.some(showsWebAddress) && !sourceTexts.some(spellsOutLink);
  return mayBeSample ? markedUpHosts(text) : clickableHosts(text);
}

/**
 * The hosts that users may follow, though nothing shows it: an e-mail address where the source has none, which is mostly a
 * signature, and a web address in place of one that looks real and may still be a sample.
 */
function doubtfulHosts({ entry: { key, text }, sourceTexts }: WrittenText): string[] {
  if (SAMPLE_KEY.test(key)) return [];
  const all = linkedHosts(text);
  const contacts = sourceTexts.some((it) => it.includes("@")) ? [] : writtenAddresses(text);
  const links = sourceTexts.flatMap(realHosts).some((host) => !all.includes(host)) ? webLinksIn(text) : [];
  return [...contacts.filter(({ host }) => siteOf(host).isPublic), ...links].map(({ host }) => host);
}

/** Tests whether the source leads to a host's site too, or has the sample of which it is a translation. */
function knownSiteTest(inSource: readonly string[]): (host: string) => boolean {
  const known = inSource.map(siteOf);
  const hasSample = inSource.some(isMadeUp);
  return (host) => {
    const { domain, name, isPublic } = siteOf(host);
    // A name that only adds to the source's is an imitation of it, and no translation.
    const isImitation = known.some((site) => name === site.name || name.split("-").includes(site.name));
    const isTranslatedSample = hasSample && isMadeUp(host) && !isImitation;
    // The next sentence may follow an address with no space.
    const isRunOn = !isPublic && inSource.some((it) => host.startsWith(it));
    return known.some((site) => site.domain === domain) || isTranslatedSample || isRunOn;
  };
}

function findNewHosts(written: WrittenText): string[] {
  const { entry, sourceTexts, sources } = written;
  const inSource = sourceTexts.flatMap(namedHosts);
  if (linkedHosts(entry.text).every((host) => inSource.includes(host)) || isCredits(written)) return [];
  const isKnownSite = knownSiteTest(inSource);
  // A text with no link of its own may point to any site that the project's other texts do. So may an item of a list,
  // which a locale can put in another order.
  const mayLinkElsewhere = sourceTexts.flatMap(linkedHosts).length === 0 || /\.\d+$/.test(entry.key);
  return [...followedHosts(written), ...doubtfulHosts(written)].filter(
    (host) => !isKnownSite(host) && !(mayLinkElsewhere && sources.namesDomain(siteOf(host).domain)),
  );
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
    const hosts = sourceTexts.length > 0 ? findNewHosts(written) : [];
    if (hosts.length === 0) return;
    const domains = [...new Set(hosts.map((host) => siteOf(host).domain))];
    const followed = followedHosts(written);
    const own = sourceTexts.flatMap(linkedHosts);
    const contrast = own.length > 0 ? `where the source has ${quotedList(own)}` : "which the source does not name";
    yield {
      at: locate(translation, entry),
      message: `${named(entry)} sends users to ${quotedList(domains)}, ${contrast}: ${target.language} ${excerpt(entry.text, domains[0])}`,
      faults: domains.map((name) => ({ kind: "links", name })),
      // Anyone can register a name that looks intended, so a change that brings it in is still told.
      isAcceptedByMerge: hosts.every((host) => !followed.includes(host) || mayBeIntended(host, written)),
    };
  },
});
