import { expect, test } from "vitest";
import { keysOf } from "../../support/code.js";

test("a browser extension's keys are found in any case, and are never orphans", async () => {
  const files = {
    "_locales/en/messages.json": { appName: { message: "Tides" }, inManifest: { message: "Tide tables" } },
    "popup.js": `for (const x of [chrome.i18n.getMessage("APPNAME"), chrome.i18n.getMessage("@@ui_locale"), chrome.i18n.getMessage("nope")]);`,
  };
  expect(await keysOf(files)).toEqual(["undefined nope"]);
});
