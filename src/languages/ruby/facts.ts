import type { Lookup, SourceFacts } from "../../model/language.js";

/** A lookup such as `t(".title")`, whose scope follows from the file's path. Its keys are without the dot. */
export interface LazyLookup {
  readonly lookup: Lookup;
  /** The public method that it stands in, which in a controller or a mailer is the action. */
  readonly action?: string;
}

export interface RubyFacts extends SourceFacts {
  readonly lazyLookups?: readonly LazyLookup[];
  /** The last names of the classes that its own inherit from. */
  readonly superclasses?: readonly string[];
}
