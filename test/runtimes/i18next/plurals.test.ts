import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";
import { reviewChange } from "../../support/engine.js";

const V3 = { m: "{{count}} crate", m_plural: "{{count}} crates" };
const V4 = { m_one: "{{count}} crate", m_other: "{{count}} crates" };

test.each([
  ["^23.1.0", V3, 0],
  ["*", V3, 0],
  ["^24.0.0", V3, 2],
  ["^26.0.0", V4, 0],
])("i18next %s with %j", async (version, forms, count) => {
  const project = { "package.json": { dependencies: { i18next: version } } };
  const german = JSON.parse(JSON.stringify(forms).replaceAll("crate", "Kiste"));
  expect(await verdictsIn(project, forms, "de", german)).toEqual(Array(count).fill("error plural-forms"));
});

const VERSION_26 = { "package.json": { dependencies: { i18next: "^26.0.0" } } };

test("`_plural` without a count may be a mere label", async () => {
  const labels = { m: "Crate", m_plural: "Crates" };
  expect(await verdictsIn(VERSION_26, labels, "de", labels)).toEqual(Array(2).fill("warning plural-forms"));
});

test.each([
  ['t("m", { count })', "failure"],
  ['t(count === 1 ? "m" : "m_plural", { count })', "success"],
])("a change that adds `_plural` for %s ends in %s", async (call, conclusion) => {
  const code = (body) => ({
    "src/a.js": `import { t } from "i18next";\nexport const f = (count) => [t("a"), ${body}];\n`,
  });
  const base = { ...VERSION_26, ...code(""), "locales/en.json": { a: "A" } };
  const change = { ...code(call), "locales/en.json": { a: "A", ...V3 } };
  expect((await reviewChange(base, change)).conclusion).toBe(conclusion);
});
