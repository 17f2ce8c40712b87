import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Scan } from "../../model/report.js";
import type { ReportContext } from "../context.js";
import { shownCatalogs } from "../filter.js";
import { errorsSection, findingsSection } from "./findings.js";
import { heatMap } from "./heat-map.js";
import { historySection } from "./history-chart.js";
import { html, Markup } from "./markup.js";
import { catalogsSection, noCatalogSection, scoreSection } from "./overview.js";

const STYLE = assets("page.css", "figures.css", "heat-map.css", "findings.css");
const SCRIPT = assets("page.js");
/** The page can load nothing, and run nothing but its own script, whatever a repository's text holds. */
const POLICY = `default-src 'none'; style-src ${cspHash(STYLE)}; script-src ${cspHash(SCRIPT)}; base-uri 'none'; form-action 'none'`;

/** `--format html`: one page that needs nothing else. */
export function scanAsHtml(scan: Scan, { name, git, runAt, version, history, links }: ReportContext): string {
  const when = `${runAt.slice(0, "2000-01-01T00:00".length).replace("T", " ")} UTC`;
  const facts = [git.ref, git.commit?.slice(0, 7), when, `i18n-doctor ${version}`].filter(Boolean);
  const findings = findingsSection(scan.diagnostics, links, scan.filtered !== undefined);
  const sections =
    scan.catalogs.length === 0
      ? [noCatalogSection(scan), scan.diagnostics.length > 0 && findings]
      : [
          scoreSection(scan),
          errorsSection(scan.diagnostics),
          historySection(history),
          heatMap(shownCatalogs(scan)),
          findings,
          catalogsSection(scan),
        ];
  return html`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${name}: translation health</title>
<style>${STYLE}</style></head>
<body><header><h1><bdi>${name}</bdi> <span>translation health</span></h1><p class="hint">${facts.join(" · ")}</p></header>
<main>${sections}</main>
<script type="module">${SCRIPT}</script></body></html>
`.source;
}

/** A browser hashes an inline script after it has turned CRLF into LF. */
function assets(...names: string[]): Markup {
  const texts = names.map((name) => readFileSync(new URL(`../../../assets/report/${name}`, import.meta.url), "utf8"));
  return new Markup(texts.join("").replaceAll("\r\n", "\n"));
}

function cspHash({ source }: Markup): string {
  return `'sha256-${createHash("sha256").update(source).digest("base64")}'`;
}
