import { overallCoverage } from "../../model/coverage.js";
import { CATEGORIES } from "../../model/finding.js";
import type { CatalogReport, Scan } from "../../model/report.js";
import { thousands } from "../../text/phrases.js";
import { categoryScore } from "../figures.js";
import { summaryTally } from "../groups.js";
import { checkedSummary, NO_CATALOG, translationsSentence } from "../wording.js";
import { html, type Markup, sentence } from "./markup.js";

export function scoreSection(scan: Scan): Markup {
  const { total, grade, passed, passThreshold, categories, unchecked } = scan.score;
  const category = (name: (typeof CATEGORIES)[number]) => {
    if (unchecked.includes(name))
      return html`<div><dt>${name}</dt><dd class="hint">${categoryScore(scan.score, name)}</dd></div>`;
    const value = categories[name];
    return html`<div><dt>${name}</dt><dd><svg class="bar ${tone(value)}" aria-hidden="true"><rect width="${value}%" height="100%"/></svg>${value}</dd></div>`;
  };
  const hasTranslations = scan.catalogs.some(({ locales }) => locales.length > 0);
  const share = hasTranslations ? `${overallCoverage(scan.catalogs)}% of all strings are translated. ` : "";
  return html`<section class="score" aria-label="Score">
<svg class="ring ${tone(total)}" viewBox="0 0 120 120" role="img" aria-label="Score ${total} of 100, grade ${grade}">
<circle cx="60" cy="60" r="52"/><circle cx="60" cy="60" r="52" class="arc" pathLength="100" stroke-dasharray="${total} 100" transform="rotate(-90 60 60)"/>
<text x="60" y="65" class="total">${total}</text><text x="60" y="87">${grade}</text></svg>
<div class="standing"><p class="headline">${summaryTally(scan.summary) || "No problems"}</p>
<p>${share}The score ${passed ? "meets" : "is under"} the threshold of ${passThreshold}.</p>
<p class="hint">${checkedSummary(scan)} ${sentence(scan.filtered?.note ?? "")}</p>
${scan.configNotes?.map((note) => html`<p>${sentence(note)}</p>`)}</div>
<dl>${CATEGORIES.map(category)}</dl></section>`;
}

export function catalogsSection({ catalogs, notes, translations }: Scan): Markup {
  const row = ({ pattern, syntax, evidence, sourceLocale, keys, locales }: CatalogReport) =>
    html`<tr><td><code>${pattern}</code></td><td>${sourceLocale}</td><td>${syntax}, because ${sentence(evidence.reason)}</td><td>${thousands(keys)}</td><td>${locales.length}</td></tr>`;
  return html`<section aria-labelledby="catalogs-title"><h2 id="catalogs-title">What was checked</h2>
<div class="scroller"><table class="list"><thead><tr><th>Catalog</th><th>Source</th><th>Syntax</th><th>Keys</th><th>Locales</th></tr></thead>
<tbody>${catalogs.map(row)}</tbody></table></div>${noteList([translationsSentence(translations), ...notes])}</section>`;
}

export function noCatalogSection({ notes }: Scan): Markup {
  const example = NO_CATALOG.example.split("\n").map((line) => html`${line}<br>`);
  return html`<section><h2>${NO_CATALOG.title}</h2><p>${sentence(NO_CATALOG.advice)}</p><pre>${example}</pre>${noteList(notes)}</section>`;
}

function noteList(notes: readonly string[]): Markup {
  return html`<ul class="notes">${notes.map((note) => html`<li>${sentence(note)}</li>`)}</ul>`;
}

function tone(score: number): string {
  return score >= 90 ? "good" : score >= 70 ? "fair" : "poor";
}
