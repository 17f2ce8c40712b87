import { describe, expect, test } from "vitest";
import { keysOf, messages, notesOf, PIER_FINDINGS, pierProject } from "../../support/code.js";

describe("next-intl", () => {
  test.each([
    `import { useTranslations } from "next-intl"; const t = useTranslations("pier"); t("open"); t.rich("shut"); t.markup("gone");`,
    `import { useTranslations } from "use-intl"; const t = useTranslations(); t.raw("pier"); t("pier.gone"); t.has("x");`,
    `import { getTranslations } from "next-intl/server";
     export async function f({ locale }) {
       const t = await getTranslations({ locale, namespace: "pier" });
       return [t(locale), t("gone")];
     }`,
    `import { getTranslations } from "next-intl/server";
     const [user, t] = await Promise.all([load(), getTranslations("pier")]); t("open"); t("shut"); t("gone");`,
  ])("%s", async (code) => expect(await keysOf(pierProject("next-intl", "a.ts", code))).toEqual(PIER_FINDINGS));
});

describe("react-intl", () => {
  const imports = `import { defineMessages, FormattedMessage, useIntl } from "react-intl";`;
  test.each([
    `<><FormattedMessage id={x ? "pier.open" : "pier.shut"} /><FormattedMessage id="pier.gone" /></>`,
    "const { formatMessage: f } = useIntl(); f({ id: `pier.${x}` }); f({ id: 'pier.gone' });",
    `const m = defineMessages({ a: { id: "pier.open" }, b: { id: "pier.shut" }, c: { id: "pier.gone" } }); useIntl().formatMessage(m.c);`,
    `import { FormattedMessage as Say } from "react-intl"; <><Say id={"pier." + x} /><Say id="pier.gone" /></>`,
    `const messages = { a: { id: "pier.gone" } }; useIntl().formatMessage(messages.a, { id: "42" }); useIntl().formatMessage({ id: "pier." + x });`,
    `class A { f() { return [this.props.intl.formatMessage({ id: "pier." + x }), this.props.intl.formatMessage({ id: "pier.gone" })]; } }`,
  ])("%s", async (code) =>
    expect(await keysOf(pierProject("react-intl", "a.jsx", imports + code))).toEqual(PIER_FINDINGS),
  );

  test("a default message lowers the finding", async () => {
    const code = `${imports}<FormattedMessage id={"pier." + x} />; useIntl().formatMessage({ id: "new", defaultMessage: "New" });`;
    expect(await keysOf(pierProject("react-intl", "a.jsx", code))).toEqual(["orphan spare", "undefined? new"]);
  });

  test("generated ids skip orphans", async () => {
    const files = pierProject(
      "react-intl",
      "a.jsx",
      `${imports}<><FormattedMessage id="spare" /><FormattedMessage defaultMessage="Hi" /></>`,
    );
    expect(await keysOf(files)).toEqual([]);
    expect(await notesOf(files)).toMatch(/orphan-keys.*compiler/);
  });
});

test("translators that are awaited together keep their scopes, and a group is no text to them", async () => {
  const code = `import { getTranslations } from "next-intl/server";
    const [dock, crew] = await Promise.all([getTranslations("Dock"), getTranslations("Crew")]);
    dock("name"); crew("name"); crew("rank");`;
  const files = { "messages/en.json": messages("Dock.name", "Crew.rank.first"), "app/page.ts": code };
  expect(await keysOf(files)).toEqual(["undefined Crew.name", "undefined Crew.rank"]);
});
