import { counted } from "../../text/phrases.js";
import type { HistoryPoint } from "../context.js";
import { html, type Markup } from "./markup.js";

const [WIDTH, HEIGHT] = [520, 150];
const PLOT = { left: 48, right: WIDTH - 12, top: 12, bottom: HEIGHT - 26 };
/** Past this many, dots would hide the line. */
const MOST_DOTS = 60;

/** Two charts, one step to a commit, and the same figures as a table. */
export function historySection(history: readonly HistoryPoint[]): Markup | false {
  const row = ({ commit, date, score, coverage }: HistoryPoint) =>
    html`<tr><td><code>${commit.slice(0, 7)}</code></td><td>${day(date)}</td><td>${short(score)}</td><td>${coverage}%</td></tr>`;
  return (
    history.length > 0 &&
    html`<section id="history" aria-labelledby="history-title"><h2 id="history-title">History</h2>
<div class="charts">${chart("Score", history, ({ score }) => score)}${chart("Coverage, %", history, ({ coverage }) => coverage)}</div>
<details><summary>${counted(history.length, "commit")}, as a table</summary><table class="list">
<thead><tr><th>Commit</th><th>Date</th><th>Score</th><th>Coverage</th></tr></thead>
<tbody>${history.toReversed().map(row)}</tbody></table></details></section>`
  );
}

function chart(title: string, history: readonly HistoryPoint[], pick: (point: HistoryPoint) => number): Markup {
  const values = history.map(pick);
  // The axis fits the values: in a large project they move by fractions of a point.
  const high = Math.max(1, Math.ceil(Math.max(...values)));
  const low = Math.min(high - 1, Math.floor(Math.min(...values)));
  const x = (index: number) => between(PLOT.left, PLOT.right, values.length > 1 ? index / (values.length - 1) : 0.5);
  const y = (value: number) => between(PLOT.bottom, PLOT.top, (value - low) / (high - low));

  const grid = [low, (low + high) / 2, high].map(
    (value) =>
      html`<path class="grid" d="M${PLOT.left} ${y(value)}H${PLOT.right}"/><text x="${PLOT.left - 8}" y="${y(value) + 4}" text-anchor="end">${value}</text>`,
  );
  const dots = history.map((point, index) => {
    const label = `${point.commit.slice(0, 7)}, ${day(point.date)}: ${short(pick(point))}`;
    return html`<circle cx="${x(index)}" cy="${y(pick(point))}" r="${values.length > MOST_DOTS ? 1.5 : 3.5}"><title>${label}</title></circle>`;
  });
  const span = `${short(values[0] ?? 0)} → ${short(values.at(-1) ?? 0)}`;
  return html`<figure><figcaption>${title} <span class="hint">${span}</span></figcaption>
<svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}: ${span}">${grid}
<polyline points="${values.map((value, index) => `${x(index)},${y(value)}`).join(" ")}"/>${dots}
<text x="${PLOT.left}" y="${HEIGHT - 4}">${day(history[0]?.date)}</text>
<text x="${PLOT.right}" y="${HEIGHT - 4}" text-anchor="end">${day(history.at(-1)?.date)}</text></svg></figure>`;
}

function between(from: number, to: number, share: number): number {
  return Math.round(10 * (from + (to - from) * share)) / 10;
}

function day(date = ""): string {
  return date.slice(0, "2000-01-01".length);
}

function short(value: number): number {
  return Number(value.toFixed(2));
}
