import { expect, test } from "vitest";
import { CONFIGURABLE_RULES } from "../../src/rules/index.js";
import { rulesOn } from "../../src/rules/rule.js";
import { manifest, messages } from "../support/code.js";
import { brief, reviewChange, scanFiles } from "../support/engine.js";

const BASE = {
  "package.json": { name: "tidewatch", ...manifest("i18next") },
  "locales/en.json": messages("menu.save", "Save all"),
  "src/i18n.ts": `import { t } from "i18next"; t("menu.save"); t("Save all");`,
};
const isText = ({ rule }) => rulesOn("hardcoded-text", CONFIGURABLE_RULES).some(({ id }) => id === rule);
async function textsIn(code: string, path = "src/a.tsx", more = {}) {
  const { diagnostics } = await scanFiles({ ...BASE, [path]: code, ...more });
  return diagnostics.filter(isText).map(({ rule, detail }) => `${rule} ${detail}`);
}

test.each([
  ["<p>\n  High   water\n  soon </p>", "jsx-text High water soon"],
  ["<p>SAVE</p>", "jsx-text SAVE"],
  ["<p>Add</p>", "jsx-text Add"],
  [`<><input type="submit" value="Send" /><input value="Some value" /></>`, "jsx-attribute Send"],
  ["<p>満潮</p>", "jsx-text 満潮"],
  ["<p>Прилив</p>", "jsx-text Прилив"],
  ["<p>مد</p>", "jsx-text مد"],
  ["<p>Don&apos;t swim</p>", "jsx-text Don't swim"],
  ["<p>{n > 0 && `${n} boats left`}</p>", "jsx-text {…} boats left"],
  [`<>{name ?? "Nobody"}</>`, "jsx-text Nobody"],
  [`<input placeholder={"Port name"} name="port name" />`, "jsx-attribute Port name"],
  [`<Pressable accessibilityHint="Opens the chart" testID="Open chart" />`, "jsx-attribute Opens the chart"],
  [`<Stack.Screen name="Home" options={{ title: "Tide table" }} />`, "jsx-attribute Tide table"],
  [`<Trans i18nKey="menu.save">See <img alt="A buoy" /></Trans>`, "jsx-attribute A buoy"],
  [`<p>{i18n.language !== "es" ? "Hi" : "Hola"}</p>`, "ternary-locale Hi"],
  [`const a = lang.startsWith("zh") ? "你好" : lang === "de" ? "Hallo" : "Hello";`, "ternary-locale 你好"],
  [`toast("Chart saved", { id: "Saved once" });`, "toast-message Chart saved"],
  [`toast({ title: t("menu.save"), description: "Try again" });`, "toast-message Try again"],
  [`Alert.alert(t("menu.save"), undefined, [{ text: "Cancel", style: "cancel" }]);`, "toast-message Cancel"],
  [`const label = "Submit"; <><b>{label}</b><i title={label} /></>;`, "string-variable Submit"],
  [`const copy = { head: "Tides", id: "Unused words" }; <h1>{copy.head}</h1>;`, "string-variable Tides"],
  [`function A({ hint = "Pick a port" }) { return <input placeholder={hint} />; }`, "string-variable Pick a port"],
  [`let note; if (a) note = "It failed"; toast.error(note);`, "string-variable It failed"],
  [`const [note, setNote] = useState(""); setNote("It failed"); <p>{note}</p>;`, "string-variable It failed"],
  [`const [note] = useState("Not started"); <p>{note}</p>;`, "string-variable Not started"],
  [`const names = { ebb: "Ebb tide" }; <p>{names[phase]}</p>;`, "string-variable Ebb tide"],
  [
    `const tabs = [{ id: "First tab", label: "Charts" }]; tabs.map(({ label }) => <b>{label}</b>);`,
    "string-variable Charts",
  ],
  [`const label = "sign in"; <b>{label}</b>;`, "string-variable sign in"],
  [`const isEnglish = locale === "en"; const a = isEnglish ? "Hi" : "Hola";`, "ternary-locale Hi"],
  [`const a = locale === Locale.EN ? "Hi" : "Hola";`, "ternary-locale Hi"],
  [`const a = i18n.language.split("-")[0] === "en" ? "Hi" : "Hola";`, "ternary-locale Hi"],
  [`<b>{locale === "en" ? "and" : "y"}</b>`, "ternary-locale and"],
  [`import { toast as say } from "sonner"; say.error("It failed");`, "toast-message It failed"],
  [`toast.current.show({ detail: "It failed" });`, "toast-message It failed"],
  [`toast.add({ summary: "It failed" });`, "toast-message It failed"],
  [`toast.update("Upload one", { render: "It failed" });`, "toast-message It failed"],
])("reports %s", async (code, expected) => expect(await textsIn(code)).toEqual([expected]));

test.each([
  "<p>— 42 % &nbsp;&times; 🌊</p>",
  "<p>{n} px, {m} ms</p>",
  `const a = locale === "ja" ? "Asia/Tokyo" : "Europe/London";`,
  `const a = locale === "ja" ? "Noto Sans JP" : "Open Sans";`,
  `const a = language === Language.TS ? "Typed code" : "Plain code";`,
  `const rows = ["Not shown"]; rows.map((row, index) => <b key={row}>{index}</b>);`,
  "const a = { b: a.b.c }; <p>{a.b.c}</p>;",
  "<p>https://example.com/a b@example.com</p>",
  "<ul><li>GitHub</li><li>JSON</li><li>user_id</li><li>config.yml</li><li>v1.2.3</li><li>Tidewatch</li></ul>",
  "<><code>run the thing</code><pre><b>and this</b></pre><kbd>Enter</kbd><style>{`a { color: red }`}</style></>",
  `<><p translate="no">Blue Peter</p><i className="material-icons">home</i></>`,
  "<Trans>Read <b>this</b></Trans>",
  `<><b>timestamp</b><option value="DELETE">DELETE</option><p>Google Drive</p><p>SOCKS v5</p></>`,
  `<><option value="chime">chime</option><Multiselect label="name" /><input placeholder="default" /><b>from:</b></>`,
  `<><Field label="menu.save" /><Field label="Save all" /><input placeholder="YYYY-MM-DD" /></>`,
  `const a = locale === "en" ? "en-US" : "de-DE", b = locale === "en" ? "MM/dd/yyyy" : "dd.MM.yyyy";`,
  `const a = locale === "ar" ? "text-right pr-2" : "text-left", font = locale === "ja" ? "Noto Sans" : "Inter";`,
  `const a = language === "py" ? "Run the script" : "Compile";`,
  `const label = "Submit"; console.log(label); function A({ label }) { return <b>{label}</b>; }`,
  `throw new Error("It broke"); logger.error("It broke"); toast.dismiss("Some id");`,
  "<p>Slack water</p> // i18n-ignore",
  `// i18n-ignore\ntoast(\n"Chart saved");`,
  "<div>\n{/* i18n-ignore */}\n<p>\nSlack water\n</p></div>",
  "// @generated\n<p>Slack water</p>",
])("lets be %s", async (code) => expect(await textsIn(code)).toEqual([]));

test("a comment after code silences that line only", async () => {
  expect(await textsIn("<div>\n<p>One way</p>{/* i18n-ignore */}\n<p>Two ways</p></div>")).toEqual([
    "jsx-text Two ways",
  ]);
});

test.each([
  "src/a.test.tsx",
  "src/A.stories.tsx",
  "src/__mocks__/a.tsx",
  "src/vendor/a.tsx",
  "examples/a.tsx",
  "src/legal/a.tsx",
  "src/DevSetup.tsx",
  "src/debug/a.tsx",
  "src/TermsOfServicePage.tsx",
  "site/a.tsx",
])("does not report in %s", async (path) =>
  expect(await textsIn("<p>Slack water</p>", path, { "site/package.json": {} })).toEqual([]),
);

test("reads Vue and Svelte templates", async () => {
  const expected = ["jsx-attribute A buoy", "jsx-text Slack water", "string-variable Ebb tide"];
  const vue = `<script setup>const a = "Ebb tide"</script><template><img alt="A buoy" :title="b">Slack water {{ a }}
    <!-- i18n-ignore -->\n<p>Quiet</p></template><style>p { color: red }</style>`;
  const svelte = `<script>const a = "Ebb tide"</script><img alt="A buoy" title={b}>{#if b}Slack water{/if}{a}<style>p { color: red }</style>`;
  expect((await textsIn(vue, "src/A.vue")).sort()).toEqual(expected);
  expect((await textsIn(svelte, "src/A.svelte")).sort()).toEqual(expected);
});

test("a word that a large catalog treats as a proper name is not text", async () => {
  const word = (n: number) =>
    [...n.toString(26)].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join("");
  const en = {
    a: "Share your Logbook with Anchor, then press Moor",
    d: "Moor",
    b: "A logbook",
    c: Array.from({ length: 1000 }, (_, n) => word(n)).join(" "),
  };
  const texts = await textsIn("<><p>Anchor</p><p>Logbook</p><p>Moor</p></>", "src/a.tsx", { "locales/en.json": en });
  expect(texts).toEqual(["jsx-text Logbook", "jsx-text Moor"]);
});

test.each(["Buoyzo", "Buoyzo API", "buoyzo: {version}", "Zorvik Maalund", "VARCHAR"])(
  "%s is in no dictionary, and so a name",
  async (text) => expect(await textsIn(`<p>${text}</p>`)).toEqual([]),
);

test.each(["Buoyzo settings", "Logbook", "Webhooks", "Unfollow", "Monday", "Größe", "Bitte Hafen sofort anlaufen"])(
  "%s is wording",
  async (text) => expect(await textsIn(`<p>${text}</p>`)).toEqual([`jsx-text ${text}`]),
);

test("a word that the catalog uses as an ordinary one is wording, though no dictionary has it", async () => {
  const en = { a: "Add a waypointer", b: "Tidelog", c: "Ask the Buoyzo team, or run buoyzo" };
  const code = "<><p>Waypointer</p><p>Tidelog</p><p>Buoyzo</p></>";
  expect(await textsIn(code, "src/a.tsx", { "locales/en.json": en })).toEqual([
    "jsx-text Waypointer",
    "jsx-text Tidelog",
  ]);
});

test("a phrase that even a small catalog repeats with its capitals is a name", async () => {
  const en = { a: "Welcome to Little GPS", b: "Rate the Little GPS app", c: "Go to Chart Room" };
  const texts = await textsIn("<><p>Little GPS</p><p>Chart Room</p></>", "src/a.tsx", { "locales/en.json": en });
  expect(texts).toEqual(["jsx-text Chart Room"]);
});

test("a page named `privacy` is legal text only where it has long paragraphs", async () => {
  const prose = `<p>${"We keep your log. ".repeat(12)}</p>`.repeat(3);
  expect(await textsIn(`<><h1>Your data</h1>${prose}</>`, "src/privacy.tsx")).toEqual([]);
  expect(await textsIn("<h1>Your data</h1>", "src/privacy.tsx")).toEqual(["jsx-text Your data"]);
  expect(await textsIn(`<>${prose}</>`, "src/help.tsx")).toHaveLength(3);
});

test("the English dictionary is not asked about code that is written in another language", async () => {
  expect(await textsIn("<><p>Speichern</p><p>Bitte einen Hafen suchen</p></>")).toContain("jsx-text Speichern");
});

test("capitals that the file also has as a string are a value of the program", async () => {
  const code = `<><b onClick={() => setLevel("DEBUG")}>DEBUG</b><b>SEND</b><b onClick={() => run("SAVE")}>SAVE</b></>`;
  const texts = await textsIn(code, "src/a.tsx", { "locales/en.json": { a: "Save" } });
  expect(texts).toEqual(["jsx-text SEND", "jsx-text SAVE"]);
});

test("ignore.text takes wildcards", async () => {
  const config = { ".i18n-doctor.yml": `ignore: { text: ["Acme*"] }` };
  expect(await textsIn("<><p>Acme Marine</p><p>Ask Acme</p></>", "src/a.tsx", config)).toEqual(["jsx-text Ask Acme"]);
});

test("a review reports new text at its first letter, and not text that moved", async () => {
  const changes = {
    "src/a.tsx": null,
    "src/b.tsx": "<div>\n  <p>\n    Slack\n    water</p>\n  <p>\n    Ebb tide</p></div>",
  };
  const { introduced } = await reviewChange({ ...BASE, "src/a.tsx": "<p>Slack water</p>" }, changes);
  expect(brief(introduced)).toEqual(["warning jsx-text src/b.tsx:6:5"]);
});

test.each([
  [`showToast("warning", "Fog ahead");`, ["toast-message Fog ahead"]],
  [`toast.show("blocked", { body: "Fog ahead" });`, ["toast-message Fog ahead"]],
  [`showToast(isClear ? "info" : "error", t("menu.save"));`, []],
  [`<p>{t("menu.save") ?? "Save it"}</p>`, []],
  [`<p>{i18n.exists("menu.save") ? t("menu.save") : "Save it"}</p>`, []],
  [`<p>{isNew ? t("menu.save") : "Save it"}</p>`, ["jsx-text Save it"]],
  [
    "<><p>Magyar</p><p>Bahasa Indonesia</p><p>Ελληνικά</p><p>Português (Portugal)</p><p>Pick one</p></>",
    ["jsx-text Pick one"],
  ],
])("tells wording from a level, a fallback and a language in %s", async (code, expected) => {
  expect(await textsIn(code)).toEqual(expected);
});

test("a site's name, a licence, a locale's label and a style sheet are no wording", async () => {
  const code = `<><a href="https://tideatlas.example/a">Tide Atlas</a><a href="https://a.example/help">Help</a><p>(MIT License)</p>
    <option>Danish (da)</option><component is="style">color of the text</component></>`;
  expect(await textsIn(code)).toEqual(["jsx-text Help"]);
});

test.each([
  `const names = { et: "Eesti keel" }; <p>{names[code]}</p>;`,
  "<p>עִבְרִית</p>",
  `<><option value="fr">French - Française</option><label for="draught">draught</label><em class="a kbd">Space</em></>`,
  "<><p>Copyright © 2020</p><p>ports/</p></>",
  "<><p>GNU General Public License v3.0</p><p>This program is free software: pass it on</p><p>Tide Works Ltd.</p></>",
  `const codec = "av1 + opus"; <p>{codec}</p>;`,
  `const option = { label: "Save all" }; <p>{on ? t(option.label) : option.label}</p>;`,
])("%s carries no wording", async (code) => {
  expect(await textsIn(code)).toEqual([]);
});

test("a file with a table of its own texts does not look them up in the catalog", async () => {
  const table = Array.from({ length: 8 }, (_, n) => `own${n}: "Text"`).join();
  const code = `import { t } from "i18next"; const texts = { en: { ${table} } }; t("own1");`;
  const { diagnostics } = await scanFiles({ ...BASE, "src/tray.ts": code });
  expect(brief(diagnostics, "undefined-keys")).toEqual([]);
});

test.each([
  "<p>(dddd, MMMM Do, YYYY)</p>",
  `<div className="code wide">Keep the line open</div>`,
  "<p>{grams} gr /</p>",
  '<Picture placeholder={isReady ? "blur" : "empty"} />',
  "<p>tide-chart works!</p>",
  "<p>{formats}: .gpx, .fit</p>",
  `<select><option value="pl">Polski</option><option value="de-at">Wiener Deutsch gesprochen</option></select>`,
  `<><b onClick={() => pick("pl")}>Polski</b><b onClick={() => pick("szl")}>Home speech</b></>`,
  "<><th>hull_length</th><th>owner</th></>",
  `const all = { en: { head: "Tide table" }, de: { head: "Gezeiten heute" } }; const l = all[lang]; <h1>{l.head}</h1>;`,
])("passes over %s", async (code) => expect(await textsIn(code)).toEqual([]));

test.each([
  [`<div className="zip-code">Where you live</div>`, "jsx-text Where you live"],
  [`<select><option value="pl">Polski</option><option value="auto">Automatic</option></select>`, "jsx-text Automatic"],
  [`<select><option value="no">Never</option></select>`, "jsx-text Never"],
  ["<><th>hull_length</th><th>{n} owners</th></>", "jsx-text owners"],
  ["<><td>hull_length</td><th>owner</th></>", "jsx-text owner"],
])("still reports %s", async (code, expected) => expect(await textsIn(code)).toEqual([expected]));

test("a sandbox is not shipped", async () => {
  expect(await textsIn("<p>Try it here</p>", "dev-sandbox/a.tsx")).toEqual([]);
});

const LARGE_CATALOG = {
  "locales/en.json": {
    ...Object.fromEntries(Array.from({ length: 100 }, (_, n) => [`berth${n}`, `Berth ${n}`])),
    a: "Show the chart",
    b: "Nothing to show",
    c: "Anchorage",
  },
};

test.each([
  "<span>Blue Anchor</span>",
  '<a href="/x">Compass</a>',
  '<img alt="Ocean Trust" title="Ocean Trust" />',
  'const sponsor = "Harbour Bank"; <b>{sponsor}</b>',
])("beside a large catalog, %s may be a name", async (code) => {
  expect(await textsIn(code, "src/a.tsx", LARGE_CATALOG)).toEqual([]);
  expect(await textsIn(code)).not.toEqual([]);
});

test.each([
  "<button>Compass</button>",
  "<Table.Head>Blue Anchor</Table.Head>",
  '<input placeholder="Compass" />',
  'toast("Anchor Dropped")',
  "<span>Blue anchor</span>",
  "<span>Compass:</span>",
  "<span>Anchorage</span>",
  "<span>Show Compass</span>",
  "<span>羅針盤</span>",
])("beside a large catalog, %s shows that it is wording", async (code) => {
  expect(await textsIn(code, "src/a.tsx", LARGE_CATALOG)).toHaveLength(1);
});

test("a text does not become new because the catalog starts to use its first word", async () => {
  const files = { ...BASE, ...LARGE_CATALOG, "src/a.tsx": "<span>Blue Anchor</span>" };
  const en = { ...LARGE_CATALOG["locales/en.json"], d: "Blue is blue" };
  expect((await reviewChange(files, { "locales/en.json": en })).introduced.filter(isText)).toEqual([]);
});

test.each([
  "<>{isDevMode() && <p title='Raw state'>Reset the store</p>}</>",
  "<>{isOpen && import.meta.env.DEV && <p>Reset the store</p>}</>",
  '<>{process.env.NODE_ENV === "development" && <p>Reset the store</p>}</>',
  "<svg><title>spiral shell</title></svg>",
  `<>${[1, 2, 3, 4, 5].map((n) => `<p>1.${n} The skipper answers for any harm to the pier.</p>`).join("")}</>`,
])("%s is not for translators", async (code) => expect(await textsIn(code)).toEqual([]));

test.each([
  ["<>{isDevice && <p>Slack water</p>}</>", "src/Devices.tsx"],
  ["<>{!isDev && <p>Slack water</p>}</>", "src/DeveloperKeys.tsx"],
  ["<svg><title>Slack water</title></svg>", "src/a.tsx"],
])("%s in %s is for users", async (code, path) => expect(await textsIn(code, path)).toEqual(["jsx-text Slack water"]));

test("a Vue element that is shown only for debugging is not for translators", async () => {
  const code = '<template><div v-if="debugMode"><p>Raw state</p></div><p v-else>Slack water</p></template>';
  expect(await textsIn(code, "src/A.vue")).toEqual(["jsx-text Slack water"]);
});

test.each([
  "src/CardExample.tsx",
  "src/nx-welcome.tsx",
  "src/style-guide.tsx",
  "src/ui/stories.tsx",
  "src/StreamDebugger.tsx",
  "src/pages/trademark.tsx",
])("%s is left untranslated on purpose, unless it looks a text up", async (path) => {
  expect(await textsIn("<p>Slack water</p>", path)).toEqual([]);
  expect(await textsIn('<p title={t("menu.save")}>Slack water</p>', path)).toEqual(["jsx-text Slack water"]);
});

test("the first lookup in a sample does not make its old texts new", async () => {
  const files = { ...BASE, "src/CardExample.tsx": "<p>Slack water</p>" };
  const changes = { "src/CardExample.tsx": '<p title={t("menu.save")}>Slack water</p>' };
  expect((await reviewChange(files, changes)).introduced.filter(isText)).toEqual([]);
});

test.each([
  '<img alt="Harbour office logo" />',
  '<img src="/logos/pilots.svg" alt="Guild of pilots" />',
  "<img src={storeBadge} alt='Get it at the quay' />",
  '<p className="site-logo">port and harbour</p>',
  '<input placeholder="e.g. north-2" />',
  '<input placeholder="Example: Blue Anchor" />',
  "<svg><title>Harbour Office logo</title></svg>",
  "<>{false && <p>Slack water</p>}</>",
  '<a className="logo"><span>port and harbour</span></a>',
  '<Radio label="left" />',
  'toast("success")',
  "<p>rgba(0, 0, 0, 1)</p>",
  "<p>$port / $berth</p>",
  "<p>Copyright © 2031 Harbour Trust</p>",
])("%s is a name or a value", async (code) => expect(await textsIn(code)).toEqual([]));

test.each([
  ['<img src={logoutIcon} alt="Leave port" />', "jsx-attribute Leave port"],
  ['<p className="logo-hint">Pick a picture</p>', "jsx-text Pick a picture"],
  ['<input placeholder="e.g. the north pier" />', "jsx-attribute e.g. the north pier"],
  ["<p>{n} boat(s)</p>", "jsx-text boat(s)"],
  ["<p>Type /moor to stop</p>", "jsx-text Type /moor to stop"],
])("%s has wording too", async (code, expected) => expect(await textsIn(code)).toEqual([expected]));

test("a package's name gives that of its product", async () => {
  const more = { "package.json": { name: "tide-table-web", ...manifest("i18next") } };
  expect(await textsIn("<h1>Tide Table</h1>", "src/a.tsx", more)).toEqual([]);
});
