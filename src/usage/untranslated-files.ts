/** Tells the files whose wording is meant to be translated from those for developers, and from legal pages. */

import type { LiteralText } from "../model/language.js";
import type { FileUses } from "./link-sources.js";

/** At the top of a package, these hold what is not shipped to its users. */
const NOT_SHIPPED =
  /^(\.[^/]+|docs?|examples?|demos?|samples?|scripts?|tools|([\w-]+-)?sandbox|bench(marks?)?|public|static)\//;

/** A page or a folder that is named for the project's own developers. `DeveloperSettings` may be for its users. */
const FOR_DEVELOPERS = /[pP]layground|(^|\/)([dD]ev|[dD]ebug)(?![a-z])/;

/** A page of legal text binds in the language that it was written in, and projects seldom translate it. */
const LEGAL_PAGE =
  /(^|\/)(legal([-_]?notices?)?|imprint|impressum|eula|tos|(privacy|cookies?)[-_]?policy|terms[-_]?(of[-_]?(service|use)|(and[-_]?)?conditions))([-_]?(page|screen|view))?[./]/i;

/** These also name a page of settings, which has no long paragraphs. */
const MAYBE_LEGAL_PAGE = /(privacy|terms|cookie|legal|licen[cs]e|disclaimer|policy|gdpr)/i;
const PARAGRAPH_LENGTH = 200;
/** Such as "2.1 The user agrees to…", which marks a contract in any language. */
const NUMBERED_CLAUSE = /^\d+\.\d+\.? .{30}/;

/**
 * Words in the paths of samples, developers' tools, legal notices, records of changes and brands. Features have such
 * names too, as `SampleRate` and `LicenseKey` do, but those look their texts up.
 */
const SIDE_WORD =
  /^((example|demo|sample|mock|mockup|devtool|licen[cs]e|trademark|changelog)s?|icons|logos|stories|showcase|testing|debug(ger)?|legal|terms|disclaimer|brand|wordmark|opengraph)$/i;
/** A style guide, and the pages that the generators of Nx, Analog and Vue write into a new project. */
const SIDE_PAGE = /(^|\/)((nx|analog)-welcome|HelloWorld|TheWelcome|[sS]tyle-?[gG]uide)[./]/;
const WORD_IN_PATH = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])/g;

/** `path` is from the root of its package. */
export function isNeverTranslated(path: string, texts: readonly LiteralText[]): boolean {
  return NOT_SHIPPED.test(path) || FOR_DEVELOPERS.test(path) || isLegalPage(path, texts);
}

/** Its path suggests that it is no part of the interface, and it bears that out by translating nothing. */
export function isLeftUntranslated(path: string, { lookups }: FileUses): boolean {
  if (lookups.length > 0) return false;
  return SIDE_PAGE.test(path) || (path.match(WORD_IN_PATH) ?? []).some((word) => SIDE_WORD.test(word));
}

function isLegalPage(path: string, texts: readonly LiteralText[]): boolean {
  const paragraphs = texts.filter(({ text }) => text.length >= PARAGRAPH_LENGTH);
  const clauses = texts.filter(({ text }) => NUMBERED_CLAUSE.test(text));
  return LEGAL_PAGE.test(path) || clauses.length >= 5 || (paragraphs.length >= 3 && MAYBE_LEGAL_PAGE.test(path));
}
