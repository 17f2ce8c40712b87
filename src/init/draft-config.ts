/** A first config, from what a scan detects. */

import { stringify } from "yaml";
import { UNNAMED_LOCALE } from "../catalog/source-locale.js";
import { DEFAULTS } from "../config/config.js";
import type { Catalog } from "../model/catalog.js";
import type { Snapshot } from "../model/snapshot.js";
import { parseConfigText } from "../scan/config-text.js";
import { type Examination, examine } from "../scan/scan.js";
import { counted } from "../text/phrases.js";
import { quote, visible } from "../text/quote.js";
import { type TakenOver, takeOverBetterI18n } from "./better-i18n.js";

/** With more, the list would be longer than the rest of the file, and would soon be out of date. */
const MOST_LISTED = 5;
const WITHOUT_CODE = { code: true, sync: true };

/** Text from the repository as one YAML scalar on one line. */
function scalar(text: string): string {
  return visible(text) === text
    ? stringify(text, { lineWidth: 0, version: "1.1" }).trim()
    : visible(JSON.stringify(text));
}

function comment(line: string): string {
  return `# ${visible(line)}`;
}

function catalogsIn({ analysis }: Examination): Catalog[] {
  return analysis.results.map(({ catalog }) => catalog);
}

function sourceLines(catalogs: readonly Catalog[], named: string | undefined): string[] {
  const [first, ...others] = new Set(
    catalogs.map((it) => (it.sourceKind === "guessed" ? UNNAMED_LOCALE : it.sourceLocale)),
  );
  const locale = named ?? (others.length === 0 && first !== UNNAMED_LOCALE ? first : undefined);
  const heading = comment("The locale that the others are compared with.");
  return [heading, locale === undefined ? comment("sourceLocale: en") : `sourceLocale: ${scalar(locale)}`];
}

function catalogLines(catalogs: readonly Catalog[], arePinned: boolean): string[] {
  if (catalogs.length === 0) {
    return [
      "No locale files were found. Say where they are:",
      "catalogs:",
      "  - pattern: path/to/{locale}/{namespace}.json",
    ].map(comment);
  }
  const list = catalogs
    .slice(0, MOST_LISTED)
    .flatMap(({ pattern, runtimeId, targets }) => [
      `  - pattern: ${scalar(pattern)}`,
      `    ${comment(`${counted(targets.size + 1, "locale")}, detected as \`syntax: ${runtimeId}\``)}`,
    ]);
  if (arePinned)
    return [
      comment("Only these files are checked. Remove the list to have them detected on each run."),
      "catalogs:",
      ...list,
    ];
  const heading = `Detection finds ${counted(catalogs.length, "catalog")} on each run. A list like this would replace it:`;
  return [heading, "catalogs:", ...list].map(comment);
}

function ruleLines(taken: TakenOver | undefined): string[] {
  const rules = Object.entries(taken?.rules ?? {}).flatMap(([id, severity]) =>
    severity ? `  ${id}: ${severity}` : [],
  );
  const heading = comment("error, warning, info or off. `i18n-doctor explain` lists the rules.");
  return [heading, ...(rules.length > 0 ? ["rules:", ...rules] : ["rules:", "  orphan-keys: off"].map(comment))];
}

function configText(detected: Examination, taken: TakenOver | undefined, arePinned: boolean): string {
  const catalogs = catalogsIn(detected);
  const sections = [
    [comment("Settings for i18n-doctor. Every key is optional.")],
    sourceLines(catalogs, taken?.sourceLocale),
    catalogLines(catalogs, arePinned),
    [
      comment("inline: translations are due with their source text. later: they follow from a platform."),
      `translations: ${DEFAULTS.translations} ${comment(`${detected.translations.mode} at present`)}`,
    ],
    [comment("What fails a pull request: a new error, a new warning, score or never."), `failOn: ${DEFAULTS.failOn}`],
    ruleLines(taken),
    ["ignore:", "  paths: [legacy/]", "  keys: [debug.*]"].map(comment),
    taken?.project
      ? [
          comment("The keys that the code uses are compared with those published here."),
          "remote:",
          `  project: ${scalar(taken.project)}`,
        ]
      : [],
  ];
  return `${sections.flatMap((lines) => lines.join("\n") || []).join("\n\n")}\n`;
}

/** Detection knows layouts that a pattern cannot express, so the catalogs are listed only if that changes nothing. */
async function canPin(snapshot: Snapshot, detected: Examination): Promise<boolean> {
  const { length } = detected.analysis.catalogs;
  const parsed =
    length > 0 && length <= MOST_LISTED ? parseConfigText(configText(detected, undefined, true)) : undefined;
  if (!parsed || !("config" in parsed)) return false;
  const pinned = await examine(snapshot, { config: parsed.config, skip: WITHOUT_CODE });
  return JSON.stringify(pinned.analysis.catalogs) === JSON.stringify(detected.analysis.catalogs);
}

/** The text of the config, and what to tell its author. */
export async function draftConfig(snapshot: Snapshot): Promise<{ text: string; notes: string[] }> {
  const [detected, taken] = await Promise.all([
    examine(snapshot, { skip: WITHOUT_CODE }),
    takeOverBetterI18n(snapshot),
  ]);
  const catalogs = catalogsIn(detected);
  const guessed = taken?.sourceLocale ? undefined : catalogs.find(({ sourceKind }) => sourceKind === "guessed");
  const notes = [
    catalogs.length === 0 && !taken?.project && "No locale files were found. Name them under `catalogs`.",
    guessed && `Nothing says which locale is the source of ${quote(guessed.pattern)}. Set \`sourceLocale\`.`,
    ...detected.configNotes,
    ...(taken?.notes ?? []),
  ];
  return {
    text: configText(detected, taken, await canPin(snapshot, detected)),
    notes: notes.flatMap((note) => note || []),
  };
}
