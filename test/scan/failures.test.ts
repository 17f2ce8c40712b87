import { afterEach, describe, expect, test, vi } from "vitest";
import * as bystanders from "../../src/catalog/bystanders.js";
import * as detection from "../../src/catalog/detect-runtime.js";
import * as reader from "../../src/formats/read.js";
import { LimitError } from "../../src/model/limits.js";
import { undefinedKeys } from "../../src/rules/code/undefined-keys.js";
import { extraKeys } from "../../src/rules/extra-keys.js";
import { scan } from "../../src/scan/scan.js";
import { dependingOn, reviewChange, scanFiles } from "../support/engine.js";
import { snapshotOf } from "../support/snapshots.js";

const CODE = 'import { t } from "i18next"; t("hail", { name });';
const PROJECT = {
  ...dependingOn("i18next"),
  "deck/locales/en.json": { hail: "Ahoy {{name}}", spare: "Spare" },
  "deck/locales/de.json": { hail: "Ahoi", spare: "Ersatz" },
  "deck/locales/fr.json": { hail: "Ohé {{name}}", spare: "Rechange" },
  "hold/locales/en.json": { hail: "Hello {{name}}" },
  "hold/locales/de.json": { hail: "Hallo" },
  "src/a.js": CODE,
};
const EXTRA_KEY = { "deck/locales/de.json": { hail: "Ahoi", spare: "Ersatz", odd: "Extra" } };
const UNDEFINED_KEY = { "src/a.js": `${CODE} t("gone");` };

function breakRule(rule, error: Error = new TypeError("no such thing")) {
  vi.spyOn(rule, "check").mockImplementation(() => {
    throw error;
  });
}

const places = (findings) => findings.map(({ rule, filePath }) => `${rule} ${filePath}`);

afterEach(() => vi.restoreAllMocks());

test("a failure in the code layer is a note, and the catalogs are still judged", async () => {
  breakRule(undefinedKeys);
  const { diagnostics, notes } = await scanFiles({ ...PROJECT, ...UNDEFINED_KEY });
  expect(places(diagnostics)).toEqual([
    "placeholder-mismatch deck/locales/de.json",
    "placeholder-mismatch hold/locales/de.json",
  ]);
  expect(notes[0]).toBe(
    "The code was not checked, because i18n-doctor itself failed there: `TypeError: no such thing`.",
  );
});

test("a failure in one catalog leaves the next one its own files", async () => {
  breakRule(extraKeys);
  const { diagnostics, notes } = await scanFiles({ ...PROJECT, ...EXTRA_KEY }, { skip: { code: true } });
  expect(places(diagnostics)).toEqual(["placeholder-mismatch hold/locales/de.json"]);
  expect(notes[0]).toMatch(/^The translations in `deck\/locales\/\{locale\}.json` were not checked/);
});

test.each([
  ["the code at the head", undefinedKeys, PROJECT, UNDEFINED_KEY],
  ["the code at the base", undefinedKeys, { ...PROJECT, ...UNDEFINED_KEY }, PROJECT],
  ["a catalog at the head", extraKeys, PROJECT, EXTRA_KEY],
  ["a catalog at the base", extraKeys, { ...PROJECT, ...EXTRA_KEY }, PROJECT],
])("a failure in %s introduces nothing, fixes nothing and passes nothing", async (_, rule, files, changes) => {
  breakRule(rule);
  expect(await reviewChange(files, changes)).toMatchObject({ introduced: [], fixed: [], conclusion: "neutral" });
});

test("a break beside a failure still blocks", async () => {
  breakRule(undefinedKeys);
  const broken = { ...UNDEFINED_KEY, "deck/locales/fr.json": { hail: "Ohé {{nom}}", spare: "Rechange" } };
  expect((await reviewChange(PROJECT, broken)).conclusion).toBe("failure");
});

describe("a failure while a catalog is opened", () => {
  const GALLEY = { "galley/locales/en.yml": "stew: Stew {{name}}", "galley/locales/de.yml": "stew: Eintopf" };
  const FILES = { ...PROJECT, ...GALLEY, "src/b.js": 'import { t } from "i18next"; t("stew", { name });' };
  const inGalley = ({ set }) => set.pattern.startsWith("galley");

  function breakWhere(module, name: string, isBroken) {
    const original = module[name];
    vi.spyOn(module, name).mockImplementation((...args) => {
      if (isBroken(...args)) throw new TypeError("no such thing");
      return original(...args);
    });
  }

  test.each([
    ["reading its source", reader, "readDocument", (_, format) => format.id === "yaml"],
    ["telling whether it is one", bystanders, "asBystander", inGalley],
    ["choosing its runtime", detection, "detectRuntime", inGalley],
  ])("in %s is a note, and the other catalogs are judged", async (_, module, name, isBroken) => {
    breakWhere(module, name, isBroken);
    const { diagnostics, notes } = await scanFiles(FILES);
    expect(places(diagnostics)).toEqual([
      "placeholder-mismatch deck/locales/de.json",
      "placeholder-mismatch hold/locales/de.json",
    ]);
    expect(notes[0]).toMatch(/^The translations in `galley\/locales\/\{locale\}.yml` were not checked/);
    expect(await reviewChange(FILES, EXTRA_KEY)).toMatchObject({ outcome: "compared", conclusion: "neutral" });
    const broken = { "deck/locales/fr.json": { hail: "Ohé {{nom}}", spare: "Rechange" } };
    expect((await reviewChange(FILES, broken)).conclusion).toBe("failure");
  });

  test("at the base does not make the debt of a catalog that moved look new", async () => {
    breakWhere(detection, "detectRuntime", inGalley);
    const moved = Object.entries(GALLEY).flatMap(([path, text]) => [
      [path, null],
      [path.replace("galley", "mess"), text],
    ]);
    expect(await reviewChange(FILES, Object.fromEntries(moved))).toMatchObject({
      introduced: [],
      conclusion: "neutral",
    });
  });
});

test("a limit and an error in reading are left to the caller", async () => {
  const snapshot = snapshotOf(PROJECT);
  const read = async (files) => {
    if (files.some(({ path }) => path === "src/a.js")) throw new Error("Bad gateway");
    return snapshot.read(files);
  };
  await expect(scan({ ...snapshot, read })).rejects.toThrow("Bad gateway");
  breakRule(extraKeys, new LimitError("Too much"));
  await expect(scanFiles({ ...PROJECT, ...EXTRA_KEY })).rejects.toThrow(LimitError);
});
