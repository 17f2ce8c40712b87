import { expect, test } from "vitest";
import { verdictsIn } from "../../support/catalogs.js";

const V3 = { m: "{{count}} crate", m_plural: "{{count}} crates" };
const V4 = { m_one: "{{count}} crate", m_other: "{{count}} crates" };

test.each([
  ["^23.1.0", V3, 0],
  ["*", V3, 0],
  ["^24.0.0", V3, 2],
  ["^26.0.0", V4, 0],
])("i18next %s with %j", async (version, forms, count) => {
  const project = { "package.json": { dependencies: { i18next: version } } };
  expect(await verdictsIn(project, forms, "de", forms)).toEqual(Array(count).fill("warning plural-forms"));
});
