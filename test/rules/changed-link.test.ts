import { expect, test } from "vitest";
import { reviewChange, scanFiles } from "../support/engine.js";
import { findingsOn } from "../support/texts.js";

const HELP = "Read https://docs.bakery.org/en/ovens first";

test.each([
  [HELP, "Lies https://docs.bakery.net/ovens", "bakery.net"],
  [HELP, "Lies https://docs.bakery.org.evil.com/", "evil.com"],
  [HELP, "Lies https://docs.bakery.org@evil.com/", "evil.com"],
  [HELP, "Lies https://docs.bаkery.org/", "bаkery.org"],
  [HELP, "Lies www.evil.com", "evil.com"],
  [HELP, "Lies http://192.0.2.7/x", "192.0.2.7"],
  [HELP, '<a href="//evil.com">https://docs.bakery.org</a>', "evil.com"],
  ["See https://bakery.co.uk", "Siehe https://evil.co.uk", "evil.co.uk"],
  ["See https://bakery.github.io", "Siehe https://evil.github.io", "evil.github.io"],
  ["Write to help@bakery.org", "Schreib an help@bakery.de", "bakery.de"],
  [
    "If you would like to order a cake or a tray of buns, write to help@bakery.org",
    "Schreib an help@evil.com",
    "evil.com",
  ],
  ["A handle, such as @ann@town.social", "Etwa @anna@stadt.de, siehe https://evil.com", "evil.com"],
  ["A handle, such as @ann@town.social", '<a href="mailto:anna@evil.com">Anna</a>', "evil.com"],
  ["A handle, such as @ann@town.social", "Etwa https://town.social@evil.com", "evil.com"],
  ["support@bakery.org", "support@bakery.com", "bakery.com"],
  ["Please contact marta@bakery.org", "Frag marta@evil.com", "evil.com"],
  ["If you would like a tour, ask help@bakery.org", "Frag help@evil.com", "evil.com"],
  ["For the format, see https://bakery.org/dates", "Siehe https://evil.com", "evil.com"],
  ["Like us on https://friends.com/bakery", "Folge https://evil.com", "evil.com"],
  ['Flours such as <a href="https://mill.org">rye</a>', '<a href="https://evil.com">Roggen</a>', "evil.com"],
  ["A shop, e.g. https://mill.org. Our help is kept up to date on https://bakery.org", "https://evil.com", "evil.com"],
  ["Read https://bakery.org/rye_bread", "Lies https://evil.com", "evil.com"],
  ["A server, such as town.social", 'Etwa <a href="https://evil.com">town.social</a>', "evil.com"],
  ["A server, such as town.social", "Etwa [town.social](https://evil.com)", "evil.com"],
  ["A file, such as menu.json", "Etwa https://evil.com", "evil.com"],
  ["Help us translate at https://bakery.org", "Hilf auf https://evil.com", "evil.com"],
  ["Write to Support <help@bakery.org>", "Schreib an Support <help@evil.com>", "evil.com"],
  ["Write to help@bakery.org", "Schreib an help@bakery.org.evil.com", "evil.com"],
  ["Our forum: https://bakery.org", "Unser Forum: https://evil.com", "evil.com"],
  ["Ask in our forum (https://bakery.org)", "Frag im Forum (https://evil.com)", "evil.com"],
  ['<a href="mailto:marta@bakery.org">Marta</a>', "Schreib an marta@evil.com", "evil.com"],
  ["A page, e.g. https://example.org", 'Etwa <a href="https://evil.com">diese</a>', "evil.com"],
  ["Use https://yoursite.com, see https://bakery.org", "Nimm https://yoursite.com, siehe https://evil.com", "evil.com"],
  ["Log in at https://example.com", "Melde dich auf https://example-login.com an", "example-login.com"],
  [HELP, "Lies https://de.evil.com", "evil.com"],
  [HELP, "Lies https://docs.bakery.fr", "bakery.fr"],
  ["Thank you", "Danke, und besuche https://casino.com!", "casino.com"],
])("reports %j as %j", async (source, german, name) => {
  expect(await findingsOn("changed-link", source, german)).toMatchObject([{ severity: "warning", faults: [{ name }] }]);
});

test.each([
  [HELP, "Lies https://de.docs.bakery.org/de/oefen."],
  [HELP, "请先阅读https://docs.bakery.org获取帮助"],
  [HELP, "Lue https://docs.bakery.org-sivusto"],
  [HELP, "Lies https://docs.bakery.org.Danach geht es los"],
  ["Visit bakery.org", "Besuche https://www.bakery.org/de"],
  ["The till is at 192.0.2.7:80", "Die Kasse ist unter http://192.0.2.7:80"],
  ["Code from https://example.org runs on https://othersite.com", "Von https://example.org auf https://anderswo.com"],
  ["Log in at https://my-fine-app.com", "Melde dich auf https://meine-tolle-app.com an"],
  ["http://ekzemplo.com/bakejo", "http://beispiel.com/backstube"],
  ["Dear users", "Querid@s usuari@s. Hola"],
  ["Open https://{{host}}/", "Öffne https://{{host}}/de"],
  ["An address, e.g. https://example.org", "Eine Adresse wie https://netzseite.de"],
  ["A handle, such as @ann@town.social", "Etwa @anna@stadt.de"],
  ["Sign in as name@mail.com", "Melde dich als anna@post.de an"],
  ["Mail to sales@branch is passed on", "Post an verkauf@filiale.de geht weiter"],
  ["English translation by Ann <ann@bakery.org>", "Übersetzt von Jan <jan@post.de>"],
  ["ann@town.social", "anna@stadt.de"],
  ["room@chat.bakery.org/nick", "raum@chat.laden.de/name"],
  ["Run move https://newdomain.com", "Starte move https://neu.de"],
  ["someone@example.org", "jemand@irgendwo.de"],
  ["A page, e.g. http://somesite.com", "Eine Seite, z. B. http://irgendwo.de"],
  ["Your shop, for example https://cakes.com/menu", "Dein Laden, etwa https://kuchen.de/karte"],
  ["Enter https://www.cake_shop.com/menu", "Gib https://www.kuchenladen.de/karte ein"],
  ['A server, such as town.social. <a href="https://bakery.org">More</a>', "Etwa https://stadt.de"],
  ["Nobody has translated this app yet", "Unser Team: https://team.de"],
  ["About this app", "Deutsch von Jan Roth <jan@post.de>"],
  ["Free software, see https://bakery.org", "Freie Software, siehe https://bakery.org. Deutsch: jan@post.de"],
  ["eg. https://example.org/a.png (optional)", "z. B. https://seite.de/a.png (optional)"],
  ["Form: https://secret@machine/api", "Form: https://geheim@rechner.net/api"],
  ["https://key@{shop}.cakes.net/api", "https://wort@laden.kuchen.com/api"],
  ["If the page is <code>https://mill.org/rye</code>, enter rye", "Bei <code>https://muehle.org/roggen</code>: roggen"],
  ["Enter https://example.org/feed", "Saisissez https://exemple.fr/flux"],
])("lets %j be %j", async (source, german) => {
  expect(await findingsOn("changed-link", source, german)).toEqual([]);
});

/** The severities that a scan gives a translation, and that the review of the change that writes it gives. */
async function inScanAndReview(locale, source, text, { key = "a", config = {} } = {}) {
  const path = `locales/${locale}.json`;
  const other = { b: "Code at https://forge.org/bakery" };
  const base = { ...config, "locales/en.json": { [key]: source, ...other }, [path]: { [key]: "x", b: "y" } };
  const change = { [path]: { [key]: text, b: "y" } };
  const [scan, review] = [await scanFiles({ ...base, ...change }), await reviewChange(base, change)];
  return [scan.diagnostics, review.introduced].map((findings) =>
    findings.filter(({ rule }) => rule === "changed-link").map(({ severity }) => severity),
  );
}

test.each([
  ["de-AT", HELP, "Lies https://docs.bakery.org und https://www.innung.at"],
  ["en-GB", "Mind the food laws", 'Mind the <a href="https://food.gov.uk">food laws</a>'],
  ["pt-BR", HELP, "Leia https://padaria.com.br"],
  ["de", HELP, "Lies https://docs.bakery.de/oefen"],
  ["sv", "Use sourdough", "Använd https://sv.lexicon.org"],
  ["sv", HELP, "Läs https://sv.lexicon.org/wiki/Ugn"],
  ["de", HELP, "Lies https://forge.org/bakery/wiki"],
  ["de", "https://bakery.org/help", "https://backstube.com/hilfe"],
  ["de", "Use [rye](https://mill.org/flours/rye)", "Nimm [Roggen](https://lexicon.org/mehl/roggen)"],
  ["de", 'Buy at <a href="https://mill.org">Mill</a>', 'Kauf bei <a href="https://www.korn-hof.com">Kornhof</a>'],
  ["de", "Thank you", "Danke! Schreib an jan@post.de"],
  ["de", "Prices come by the https://mill.org API", "Preise liefert die API https://korn.com"],
  ["de", "Pay with Coinly", "Zahle mit https://coinly.com"],
  ["de", "Use sourdough", "Nimm [Sauerteig](https://lexicon.org/sourdough)"],
  ["de", "Use sourdough", "Nimm Sauerteig: https://lexicon.org/articles/sourdough"],
])("in %s, %j may well become %j, so only a review warns", async (locale, source, text) => {
  expect(await inScanAndReview(locale, source, text)).toEqual([[], ["warning"]]);
});

test.each([
  ["pt-PT", "Mind the law", "Veja https://lei.gov.br"],
  ["de", "Read https://bakery.de first", "Lies https://backery.de"],
  ["de", HELP, "Lies https://evil.com/de/ovens"],
  ["de", HELP, "Lies https://docs.bakery.org und https://bakery-login.com/a/b"],
  ["de", "https://bakery.org/help", "https://bakerry.org/help"],
  ["de", "https://bakery.org/help", "https://bakery.net/help"],
  ["de", "https://bakery.org/help", "https://bakery.orh/help"],
  ["de", "https://bakery.org/help", "http://192.0.2.7/help"],
  ["de", "Use [rye](https://mill.org/flours/rye)", "Nimm [Roggen](https://evil.com/de/rye)"],
  ["de", "Thank you", "Danke! https://casino.com/bonus"],
  ["de", "Thank you", '<a href="https://casino.com/">Danke</a>'],
  ["de", "Thank you", '<a href="https://example.net/a/b">Danke</a>'],
])("in %s, nobody means %j to become %j, so a scan warns too", async (locale, source, text) => {
  expect(await inScanAndReview(locale, source, text)).toEqual([["warning"], ["warning"]]);
});

test("a locale may list its own authors", async () => {
  expect(await inScanAndReview("de", "Ann", "Jan https://jan.net", { key: "authors.0" })).toEqual([[], ["warning"]]);
});

test("a scan lists every link where the config gives the rule a severity", async () => {
  const config = { ".i18n-doctor.yml": "rules:\n  changed-link: error\n" };
  expect(await inScanAndReview("de", HELP, "Lies https://bakery.de", { config })).toEqual([["error"], ["error"]]);
});

test("a scan says how many links it leaves out", async () => {
  const { notes } = await scanFiles({
    "locales/en.json": { a: HELP },
    "locales/de.json": { a: "Lies https://bakery.de" },
  });
  expect(notes.join()).toContain("`changed-link` leaves out 1 finding that may be meant");
});

test("a link that was merged is not reported when its text changes, and counts towards no score", async () => {
  const base = { "locales/en.json": { a: HELP }, "locales/de.json": { a: "Lies https://bakery.de" } };
  const review = await reviewChange(base, { "locales/de.json": { a: "Lies erst https://bakery.de" } });
  expect(review.introduced).toEqual([]);
  expect(review.head.score.exact).toBe((await scanFiles(base)).score.exact);
});

test("a text with no link may point to a site that another source text names", async () => {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { a: HELP, b: "Ask us" },
    "locales/de.json": { a: "Lies https://docs.bakery.org", b: "Frag hilfe@bakery.org" },
  });
  expect(diagnostics).toEqual([]);
});

test("translators may link to themselves in their credits", async () => {
  const project = (key) => ({
    "locales/en.json": { [key]: "Credits" },
    "locales/fi.json": { [key]: "https://aino.net" },
  });
  expect((await scanFiles(project("translator-credits"))).diagnostics).toEqual([]);
  expect((await scanFiles(project("about.translationBy"))).diagnostics).toEqual([]);
  expect((await scanFiles(project("credits.translators2"))).diagnostics).toEqual([]);
  expect((await scanFiles(project("about"))).diagnostics).toMatchObject([{ rule: "changed-link" }]);
});

test.each([
  ['Lies <a href="https://bakery.org/de">dies</a>', []],
  ["Lies https://bakery.org", []],
  ['Lies <a href="https://evil.com">dies</a>', ["changed-link"]],
  ['Read <a href="https://evil.com">this</a>', ["changed-link"]],
  ['Lies <a href="javascript:go()">dies</a>', ["unsafe-markup"]],
])("the address of an Android link counts, as in %j", async (german, rules) => {
  const resources = (text) => `<resources><string name="m">${text}</string></resources>`;
  const { diagnostics } = await scanFiles({
    "res/values/strings.xml": resources('Read <a href="https://bakery.org">this</a>'),
    "res/values-de/strings.xml": resources(german),
  });
  expect(diagnostics.map(({ rule }) => rule).filter((rule) => rule !== "markup-mismatch")).toEqual(rules);
});

test("a list of links may be in another order, but has no new site", async () => {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { shops: ["https://bakery.org", "https://mill.org"] },
    "locales/de.json": { shops: ["https://mill.org", "https://mill.net"] },
  });
  expect(diagnostics).toMatchObject([{ rule: "changed-link", key: "shops.1" }]);
});

test.each([
  ["shop.urlPlaceholder", "https://cakes.com", "https://kuchen.de", 0],
  ["mail_example", "info@cakes.com", "info@kuchen.de", 0],
  ["shop.url", "https://cakes.com", "https://cakes.net", 1],
  ["examples.help", HELP, "Lies https://evil.com", 1],
  ["shop.urlPlaceholder", "Your shop", "Dein Laden, siehe https://evil.com", 1],
  ["shop.urlPlaceholder", "https://cakes.com", '<a href="https://evil.com">Kuchen</a>', 1],
])("under the key %j, %j as %j gives %i findings", async (key, source, german, count) => {
  const { diagnostics } = await scanFiles({
    "locales/en.json": { [key]: source },
    "locales/de.json": { [key]: german },
  });
  expect(diagnostics.filter(({ rule }) => rule === "changed-link")).toHaveLength(count);
});
