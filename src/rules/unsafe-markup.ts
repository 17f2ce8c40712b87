import { locate } from "../model/catalog.js";
import { distinctFaults } from "../model/finding.js";
import { type ActiveMarkup, findActiveMarkup } from "../text/active-markup.js";
import { quote } from "../text/quote.js";
import { defineRule } from "./rule.js";
import { excerpt, named } from "./wording.js";

interface UnsafeFault {
  readonly kind: ActiveMarkup["kind"];
  /** With what it runs or loads, so that other code in the same place is a new fault. */
  readonly name: string;
}

/** Spaces and the wording of a quoted sentence are the translator's, as in `confirm('Are you sure?')`. */
function identify({ kind, name, payload }: ActiveMarkup): UnsafeFault {
  const code = payload.replace(/(["'])[\p{L}\p{M}\s,?!¿¡’。？]*\.?\1/gu, "''").replace(/\s+/g, "");
  return { kind, name: `${name} ${code}` };
}

function describe({ kind, name }: ActiveMarkup): string {
  if (kind === "element") return quote(`<${name}>`);
  return kind === "handler" ? `the event handler ${quote(name, 40)}` : `a ${quote(name)} address`;
}

export const unsafeMarkup = defineRule<"text", UnsafeFault>({
  id: "unsafe-markup",
  subject: "text",
  category: "Quality",
  severity: "error",
  help: "Remove it, and find out how it got into the translation. Code and embedded pages belong in the source.",
  // Of the tags with no attribute, only `<script>` and `<iframe>` can matter.
  trigger: /<(?![a-zA-Z]+>)[^\d/ ]|<[sS][cC][rR]|<[iI][fF][rR]|\][(:]|:(?<=[tTaA]:)[^ ]/,
  *check({ entry, translation, sourceTexts, target: { language } }) {
    const own = findActiveMarkup(entry.text);
    if (own.length === 0) return;
    const known = new Set(sourceTexts.flatMap(findActiveMarkup).map((it) => identify(it).name));
    const isMerelyNamed = ({ name, payload }: ActiveMarkup): boolean =>
      payload === "" &&
      (sourceTexts.length === 0 || sourceTexts.some((text) => text.toLowerCase().includes(`<${name}`)));
    const added = own.filter((it) => !known.has(identify(it).name) && !isMerelyNamed(it));
    const [first] = added;
    if (!first) return;
    yield {
      at: locate(translation, entry),
      message: `${named(entry)} has ${describe(first)} that the source lacks, so a page that renders it can run or show foreign content: ${language} ${excerpt(entry.text, first.name)}`,
      faults: distinctFaults(added.map(identify)),
    };
  },
});
