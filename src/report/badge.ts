import type { Grade, Scan } from "../model/report.js";

const LABEL = "i18n";
const LABEL_WIDTH = 35;
const PADDING = 6;
/** The average width of a character in 11px Verdana. `textLength` makes any font fit. */
const CHARACTER_WIDTH = 7;
/** Each is dark enough for white text. */
const COLOURS: Readonly<Record<Grade, string>> = {
  "A+": "#1a7f37",
  A: "#4d7c0f",
  B: "#9a6700",
  C: "#bc4c00",
  F: "#cf222e",
};

/** `--format badge`. It holds no repository text. */
export function scanAsBadge({ score, catalogs }: Scan): string {
  const [value, colour] =
    catalogs.length === 0 ? ["no catalog", "#6e7781"] : [`${score.total} ${score.grade}`, COLOURS[score.grade]];
  const textWidth = value.length * CHARACTER_WIDTH;
  const width = LABEL_WIDTH + textWidth + 2 * PADDING;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="${LABEL}: ${value}">
  <title>${LABEL}: ${value}</title>
  <clipPath id="round"><rect width="${width}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#round)">
    <rect width="${width}" height="20" fill="${colour}"/>
    <rect width="${LABEL_WIDTH}" height="20" fill="#555"/>
  </g>
  <g fill="#fff" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${PADDING}" y="14" textLength="${LABEL_WIDTH - 2 * PADDING}">${LABEL}</text>
    <text x="${LABEL_WIDTH + PADDING}" y="14" textLength="${textWidth}">${value}</text>
  </g>
</svg>
`;
}
