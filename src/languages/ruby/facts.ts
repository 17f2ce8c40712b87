import type { Lookup } from "../../model/language.js";
import type { StoredStringFacts } from "../common/stored-strings.js";

/** A lookup such as `t(".title")`, whose scope follows from the file's path. Its keys are without the dot. */
export interface LazyLookup {
  readonly lookup: Lookup;
  /** The public method that it stands in, which in a controller or a mailer is the action. */
  readonly action?: string;
}

/** A lookup by a method with no receiver, which is Rails's unless the project has one of that name. */
export interface BareLookup {
  readonly lookup: Lookup;
  readonly method: string;
}

export interface RubyFacts extends StoredStringFacts {
  readonly lazyLookups?: readonly LazyLookup[];
  readonly bareLookups?: readonly BareLookup[];
  /** The methods such as `t` that it defines, and that do not merely wrap the inherited one. */
  readonly ownTranslators?: readonly string[];
  /** It defines no class, so that its methods are for other files to include. */
  readonly isMixin?: boolean;
  /** The last names of the classes that its own inherit from. */
  readonly superclasses?: readonly string[];
}
