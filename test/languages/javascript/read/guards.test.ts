import { expect, test } from "vitest";
import { keysOf, pierProject } from "../../../support/code.js";

const findings = (code: string) =>
  keysOf(
    pierProject(
      "i18next",
      "a.js",
      `import { t } from "i18next"; t("spare"); t("pier.shut");
      function show() { const state = a ? "open" : b ? "" : "none"; ${code} }`,
    ),
  );

test.each([
  'if (state && state !== "none") t(`pier.${state}`);',
  'state && ("none" === state ? 0 : t("pier." + state));',
  'if (!state || state == "none") { log(); return; } t(`pier.${state}`);',
  'if (state === "") log(); else if (state !== "none") t(`pier.${state}`);',
  'const key = a ? "pier.open" : "none"; if (key !== "none") t(key);',
  'const word = a ? "shut" : ""; t(`pier.${word || "open"}`);',
])("a key is not tried with a value that is ruled out in %s", async (code) => {
  expect(await findings(code)).toEqual([]);
});

test.each([
  "if (state) t(`pier.${state}`);",
  'if (state === "none") log(); state && t(`pier.${state}`);',
  'if (a || state !== "none") state && t(`pier.${state}`);',
  'state && t(`pier.${state}`); if (state === "none") return;',
  'if (state !== "none") { const state = a ? "open" : "none"; t(`pier.${state}`); }',
])("a value that is still possible is tried in %s", async (code) => {
  expect(await findings(code)).toEqual(["undefined? pier.none"]);
});
