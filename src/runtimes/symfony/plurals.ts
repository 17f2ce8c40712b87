import type { PluralScheme } from "../../model/plural.js";
import { formPosition, isPosition, isRegular } from "../common/plural-schemes.js";

/** `label` is a set such as `{1,2}`, or a range such as `]1,Inf[`. */
function isInInterval(label: string, n: number): boolean {
  const bounds = label
    .slice(1, -1)
    .split(",")
    .map((bound) => Number(bound.replace("Inf", "Infinity")));
  if (label.startsWith("{")) return bounds.includes(n);
  const [low = 0, high = 0] = bounds;
  return (label.startsWith("[") ? n >= low : n > low) && (label.endsWith("]") ? n <= high : n < high);
}

/** The first form whose interval holds the number; failing that, one of the others by its place. */
export const SYMFONY_PLURALS: PluralScheme = {
  id: "symfony",
  type: "cardinal",
  // Intervals commonly start at 1, for a number that is never 0.
  lowestNumber: 1,
  selector({ rules, labels }) {
    if (!rules || !isRegular(rules)) return undefined;
    const positions = labels.filter(isPosition);
    return (n) => ({
      special: labels.filter((label) => !isPosition(label) && isInInterval(label, n)),
      own: positions[formPosition(rules, n)] ?? String(labels.length - positions.length + formPosition(rules, n)),
    });
  },
};
