import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, it } from "vitest";
import { scanAsHtml } from "../../../src/report/html/page.js";
import { catalog, contextWith, finding, HOSTILE, hostileFinding, many, scanWith } from "../../support/reports.js";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find(existsSync);
let browser: Browser | undefined;
/** Starting a page takes longer than a test does, so all tests share one. */
let page: Page;
/** What the page has logged, which includes any breach of its security policy, and what it has asked for. */
const troubles = [];

beforeAll(async () => {
  if (!executablePath) return;
  browser = await chromium.launch({ executablePath });
  page = await browser.newPage({ offline: true });
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (message) => troubles.push(message.text()));
  page.on("request", (request) => troubles.push(request.url()));
});
beforeEach(({ skip }) => skip(!executablePath, "chromium is not on PATH"));
afterEach(() => expect(troubles.splice(0)).toEqual([]));
afterAll(() => browser?.close());

async function open(scan, context = {}, { colorScheme = "light" } = {}) {
  // A new document keeps none of the last one's listeners, focus or security policy.
  await page.goto("about:blank");
  await page.emulateMedia({ colorScheme });
  await page.setContent(scanAsHtml(scan, contextWith(context)));
  return page;
}

function shop() {
  const withNamespaces = (entry, index) => ({ ...entry, namespaces: { cart: 100, menu: index === 0 ? 80 : 20 } });
  const base = catalog({ de: 90, ar: 60 });
  const findings = [
    ...many(120, (n) =>
      finding({ rule: "untranslated", severity: "warning", namespace: "menu", message: `\`item${n}\` is empty.` }),
    ),
    finding({ locale: "ar", namespace: "cart", sourceText: "{{name}}, welcome!", translationText: "{{nom}} أهلاً!" }),
  ];
  return scanWith(findings, { catalogs: [{ ...base, locales: base.locales.map(withNamespaces) }] });
}

const count = (page) => page.textContent("#count");

it("pages, searches and filters the findings", async () => {
  const page = await open(shop());
  expect([await count(page), await page.locator("#findings tbody tr").count()]).toEqual(["1–50 of 121", 50]);
  await page.click("#next");
  expect(await count(page)).toBe("51–100 of 121");
  await page.fill("[name=search]", "EMPTY item11");
  expect(await count(page)).toBe("1–11 of 11");
  await page.selectOption("[name=severity]", "error");
  expect(await count(page)).toBe("No finding matches.");
  await page.click("[type=reset]");
  expect(await count(page)).toBe("1–50 of 121");
});

it("shows the source beside the translation, which reads in its own direction", async () => {
  const page = await open(shop());
  const cells = await page.$$eval("#findings tbody tr:first-child .text", (all) =>
    all.map((cell) => [cell.textContent, getComputedStyle(cell).direction]),
  );
  expect(cells).toEqual([
    ["{{name}}, welcome!", "ltr"],
    ["{{nom}} أهلاً!", "rtl"],
  ]);
  expect(await page.getAttribute("#findings a", "href")).toBe(
    "https://github.test/acme/shop/blob/abc/locales/de.json#L4",
  );
});

it("keeps each placeholder whole, and in its order, in right-to-left text", async () => {
  const placeholders = ["%1$s", "{{a}}", "{{b}}", "%{n}", "<0>", "</0>", "$t(x)"];
  const page = await open(scanWith([finding({ locale: "ar", translationText: `من ${placeholders.join(" ")}` })]));
  const boxes = await page.$$eval("#findings .text bdi", (all) =>
    all.map((it) => ({ text: it.textContent, dir: it.dir, ...it.getBoundingClientRect().toJSON() })),
  );
  const asRead = boxes.toSorted((one, other) => one.top - other.top || other.left - one.left);
  expect(asRead.map(({ text, dir }) => [text, dir])).toEqual(placeholders.map((text) => [text, "ltr"]));
});

it("shows the first errors before the heat map, and the rest on request", async () => {
  const page = await open(scanWith([finding({ severity: "warning" }), ...many(7, () => finding())]));
  expect(await page.$$eval("table[id]", (all) => all.map(({ id }) => id))).toEqual(["errors", "heat-map", "findings"]);
  expect(await page.locator("#errors tbody tr").count()).toBe(5);
  await page.click("#all-errors");
  expect(await count(page)).toBe("1–7 of 7");
});

it("has a heat map, worst locale first, that the keyboard can work", async () => {
  const page = await open(shop());
  const grid = await page.$$eval("#heat-map tr", (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent).join(" ")),
  );
  expect(grid).toEqual(["Locale All cart menu", "ar 60 100 20", "de 90 100 80"]);
  await page.focus("#errors a");
  for (const key of ["Tab", "ArrowUp", "ArrowDown", "ArrowRight", "ArrowRight", "ArrowRight", "Enter"])
    await page.keyboard.press(key);
  expect([await page.inputValue("[name=locale]"), await page.inputValue("[name=namespace]")]).toEqual(["de", "menu"]);
  expect(await count(page)).toBe("1–50 of 120");
  await page.keyboard.type("/item119");
  expect(await count(page)).toBe("1–1 of 1");
});

it("follows the dark colour scheme", async () => {
  const background = async (colorScheme) =>
    (await open(shop(), {}, { colorScheme })).evaluate(() => getComputedStyle(document.body).backgroundColor);
  expect([await background("light"), await background("dark")]).toEqual(["rgb(245, 246, 248)", "rgb(14, 17, 22)"]);
});

it("plots a history, of one commit too", async () => {
  const history = [90, 95, 92].map((score, n) => ({ commit: `c${n}`, date: "2030-01-01", score, coverage: 100 }));
  const heights = async (points) =>
    (await open(shop(), { history: points })).$$eval("#history figure:first-child circle", (dots) =>
      dots.map((dot) => dot.cy.baseVal.value),
    );
  const [lowest, highest, middle] = await heights(history);
  expect(lowest > middle && middle > highest).toBe(true);
  expect(await heights(history.slice(0, 1))).toHaveLength(1);
});

it("works with no findings, and with no catalog", async () => {
  const clean = await open(scanWith([]));
  await clean.click("#heat-map button");
  expect(await clean.textContent("main")).toContain("No problems.");
  expect(await (await open(scanWith([], { catalogs: [] }))).textContent("h2")).toBe("No translation files found");
});

it("keeps repository text as text", async () => {
  const attack = `"'><img src=x><!--<script>${HOSTILE}`;
  const catalogs = [catalog({ [attack]: 50 }, { pattern: attack, sourceLocale: attack }), catalog()];
  const scan = scanWith([{ ...hostileFinding(), locale: attack, translationText: attack }], {
    catalogs,
    notes: [attack],
  });
  const links = { file: () => "javascript:x" };
  const page = await open(scan, { name: attack, git: { ref: attack }, links });
  expect([await page.locator("img, a").count(), await page.locator("script").count()]).toEqual([0, 2]);
  expect(await page.textContent("#findings tbody td:last-child")).toContain(`"'><img src=x><!--<script>`);
  expect(await page.title()).toContain("<img src=x>");
});
