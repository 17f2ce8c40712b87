import { locate } from "../model/catalog.js";
import { languageOf } from "../model/locale.js";
import type { WrittenText } from "../pairing/written-text.js";
import { contactHosts, isDescriptive, isMadeUp, showsWebAddress, spellsOutLink } from "../text/followed-addresses.js";
import { clickableHosts, linkedHosts, markedUpHosts, namedHosts, siteOf } from "../text/hosts.js";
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

/** The suffix of the country that a locale names, or else of the one in which its language is most used. */
function countrySuffix(locale: string): string | undefined {
  try {
    return new Intl.Locale(locale).maximize().region?.toLowerCase().replace("gb", "uk");
  } catch {
    // A project's own locale code need not be a valid tag.
    return undefined;
  }
}

/** Whether a link is added beside all of the source's, and leads into the locale's country or to an edition in its language. */
function looksLocalised(host: string, { entry, sourceTexts, target: { locale } }: WrittenText): boolean {
  const linked = clickableHosts(entry.text);
  if (![host, ...sourceTexts.flatMap(clickableHosts)].every((it) => linked.includes(it))) return false;
  return host.split(".").at(-1) === countrySuffix(locale) || host.startsWith(`${languageOf(locale)}.`);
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
  return followedHosts(written).filter(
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
    const own = sourceTexts.flatMap(linkedHosts);
    const contrast = own.length > 0 ? `where the source has ${quotedList(own)}` : "which the source does not name";
    yield {
      at: locate(translation, entry),
      message: `${named(entry)} sends users to ${quotedList(domains)}, ${contrast}: ${target.language} ${excerpt(entry.text, domains[0])}`,
      faults: domains.map((name) => ({ kind: "links", name })),
      // Anyone can register such a name, so it is never passed over in silence.
      atMost: hosts.every((host) => looksLocalised(host, written)) ? "info" : undefined,
    };
  },
});
