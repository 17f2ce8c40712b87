import { LIMITS } from "../../model/limits.js";
import { type Refusal, refused } from "../../model/message.js";
import { counted } from "../../text/phrases.js";

export const nestedTooDeeply: Refusal = {
  kind: "too-deep",
  reason: `is nested more deeply than the limit of ${LIMITS.messageDepth} levels`,
  remedy: "Split it into simpler messages.",
};

/** How deeply braces, and tags if asked, are nested. Two braces make a level, as in `{n, plural, one {…}}`. */
export function nestingOf(text: string, withTags: boolean): number {
  if (text.length <= 2 * LIMITS.messageDepth) return 0;
  let [braces, tags, deepest] = [0, 0, 0];
  for (const [token] of text.matchAll(withTags ? /[{}]|<\/|\/>|<(?=[a-zA-Z])/g : /[{}]/g)) {
    if (token === "{") braces++;
    else if (token === "}") braces = Math.max(0, braces - 1);
    else tags = token === "<" ? tags + 1 : Math.max(0, tags - 1);
    deepest = Math.max(deepest, Math.ceil(braces / 2) + tags);
  }
  return deepest;
}

export const TOO_LONG = refused({
  kind: "too-long",
  reason: `is longer than the limit of ${counted(LIMITS.messageLength, "character")}`,
  remedy: "Split it into several messages.",
});

export const TOO_MANY_BRANCHES = refused({
  kind: "too-many-branches",
  reason: `has more than the limit of ${LIMITS.messageBranches} branches`,
  remedy: "Split it into several messages.",
});
