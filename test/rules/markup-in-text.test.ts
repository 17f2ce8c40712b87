import { expect, test } from "vitest";
import { findingsOn } from "../support/texts.js";

const [MARKDOWN, HTML] = ["See the [menu]({{url}})", 'See the <a href="/menu">menu</a>'];
const kinds = async (source, text) => (await findingsOn("markup-mismatch", source, text)).map(({ detail }) => detail);

test.each([
  [MARKDOWN, "Zur [Karte] ({{url}})", ["breaks-link"]],
  [MARKDOWN, "查看[菜单]（{{url}}）", ["breaks-link"]],
  [MARKDOWN, "Zur [Karte({{url}})", ["breaks-link"]],
  [MARKDOWN, "Zur [Karte]({{url}}", ["breaks-link"]],
  [MARKDOWN, "Zur [Karte]({{url}}) [neu] (heute)", []],
  ["Pick [one] (or none)", "Wähle [eins] (oder keins)", []],
  [HTML, "Zur <a href=„/menu“>Karte</a>", ["curls-quotes"]],
  [HTML, 'Zur <a href="/menu”>Karte</a>', ["curls-quotes"]],
  [HTML, 'Zur „<a href="/menu" title="Die „Karte“">Karte</a>“', []],
])("%j as %j", async (source, text, expected) => {
  expect(await kinds(source, text)).toEqual(expected);
});
