/** Code, tags, addresses and whatever is written like a placeholder, under any runtime. */
const NOT_PROSE =
  /`[^`]{0,200}`|<code>[^<]{0,200}|<[^<>]{0,500}>|\{\{?[^{}]{0,200}\}\}?|\$t\([^)]{0,200}\)|[%$][(\w][\w$.)]{0,40}|\S{0,200}(?:\w[/@_=\\]\S|:\/\/)\S{0,500}|&#?\w{1,10};/g;
/** Splitting a plural or a select at its branches keeps their texts, which would otherwise pass for placeholders. */
const BRANCH_START = /\{[^{},]{1,60},\s{0,9}(?:plural|select\w{0,7}),[^{}]{1,80}\{|\}\s{0,40}[=\w]{1,40}\s{0,9}\{/g;
const LONGEST = 1000;

/** The words of a message that people read and a translator changes, as far as they can be told without its runtime. */
export function proseOf(text: string): string {
  return text
    .slice(0, LONGEST)
    .replace(BRANCH_START, " ")
    .replace(NOT_PROSE, " ")
    .replace(/[\s{}]+/g, " ")
    .trim();
}
