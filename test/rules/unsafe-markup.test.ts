import { expect, test } from "vitest";
import { brief, reviewChange, scanFiles } from "../support/engine.js";
import { findingsOn } from "../support/texts.js";

const LINK = 'Open <a href="/help">help</a>';

test.each([
  "<script>go()</script>",
  "<ScRiPt/src=//a.test/x.js>",
  "<svg><script>go()</script></svg>",
  '<iframe src="https://a.test">',
  '<iframe srcdoc="&lt;p>">',
  '<object data="x.swf">',
  '<base href="https://a.test/">',
  "<img src=x onerror=go()>",
  "<img/src='x'/ONERROR\n=\ngo()>",
  "<img src=x onerror=go()",
  '<a title=">" onclick="go()">',
  "<body onload=go()>",
  "<template><img onload=go()></template>",
  '<noscript><p title="</noscript><img src=x onerror=go()>">',
  "<!--><img src=x onerror=go()>-->",
  '<a href="javascript:go()">',
  '<a href=" JaVa\tScRiPt:go()">',
  '<a href="&#106;avascript&colon;go()">',
  '<svg><a xlink:href="javascript:go()">',
  '<form action="data:text/html,x">',
  "[Hilfe](javascript:go())",
  "[Hilfe](&#106;avascript:go())",
  "[Hilfe][1]\n\n[1]: data:text/html,x",
  "<javascript:go()>",
  "javascript:go()",
  "{'<'}script>go(){'<'}/script>",
  "<scr{n, select, other {ipt}}>go()</script>",
  "<img src=x on{{none}}error=go()>",
])("reports %j", async (german) => {
  expect(await findingsOn("unsafe-markup", LINK, german)).toMatchObject([{ severity: "error" }]);
});

test.each([
  [LINK, '<b>Öffne</b> <a href="/de/hilfe" target="_blank">Hilfe</a>'],
  [LINK, "&lt;script&gt;go()&lt;/script&gt;"],
  [LINK, '<a href="/help" title="data: alles über onclick=x">Hilfe</a>'],
  [LINK, "<!-- <script> --> a <b onder c"],
  ["Data: {{n}}", "Data:{{n}}"],
  ["Pick an <item>", "Wähle ein <object>"],
  ["Links with javascript: are refused", "Links mit javascript: und data:x gehen nicht"],
  ["Paste the <script> tag here", "Füge das <script>-Tag hier ein"],
  [`<a onclick="ask('Are you sure?')">Go</a>`, `<a  onclick="ask( 'Wirklich löschen?' )">Los</a>`],
  ["<script>\n // Your code\n</script>", "<script>\n // Dein Code\n</script>"],
  ["Add one", "<a href='javascript:void(0);' class='add'>Neu</a>"],
])("lets %j be %j", async (source, german) => {
  expect(await findingsOn("unsafe-markup", source, german)).toEqual([]);
});

test("looks at every plural form, and at keys that the source lacks", async () => {
  const bad = "<img src=x onerror=go()> {{count}}";
  const { diagnostics } = await scanFiles({
    "locales/en.json": { n_one: "{{count}}", n_other: "{{count}}", a: "A" },
    "locales/de.json": { n_one: bad, n_other: "{{count}}", a: "A", a_formal: bad },
  });
  expect(brief(diagnostics, "unsafe-markup")).toEqual([
    "error unsafe-markup locales/de.json:2:12",
    "error unsafe-markup locales/de.json:5:15",
  ]);
});

test("blocks other code in a handler that was there before", async () => {
  const page = (code) => ({ a: `<a onclick="${code}">x</a>` });
  const files = { "locales/en.json": page("go()"), "locales/de.json": page("old()") };
  expect((await reviewChange(files, { "locales/de.json": page("steal()") })).conclusion).toBe("failure");
});

test("code after a link's `void(0)` is still code", async () => {
  expect(await findingsOn("unsafe-markup", "Add", "<a href='javascript:void(0);go()'>Neu</a>")).toHaveLength(1);
});

test.each(["\n", "\r", "\u2028"])("code after a script's comment and %j is still code", async (lineEnd) => {
  const german = `<script>// Dein Code${lineEnd}go()</script>`;
  expect(await findingsOn("unsafe-markup", "<script>// Your code</script>", german)).toHaveLength(1);
});
