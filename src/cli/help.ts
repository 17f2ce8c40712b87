export const HELP = `Finds missing, orphaned and broken translations.

Usage
  i18n-doctor [scan] [dir]                Report on a whole project (alias: doctor)
  i18n-doctor scan <GitHub URL>           The same, without a checkout
  i18n-doctor review --base <ref>         Report what a change broke or fixed
  i18n-doctor fix [dir]                   Repair translations in place
  i18n-doctor serve                       Run the GitHub App
  i18n-doctor action                      Give the App's review in a GitHub workflow

Options
  -d, --dir <dir>        The project's folder
  -f, --format <name>    eslint (default), json, markdown, sarif or github;
                         for scan also html or badge
      --config <file>    Use this file in place of .i18n-doctor.yml
      --skip-code        Leave out source files: key use and hardcoded text
      --skip-health      Leave out translations
      --skip-sync        Leave out published keys
      --verbose          List every finding and every locale
  -h, --help             Show this help
  -v, --version          Show the version

Options of scan
      --ci               Exit with 1 under the score threshold, or with no catalog
      --history <n>      With --format html, plot the last n relevant commits

Options of review
      --base <ref>       The branch that the change will be merged into
      --head <ref>       The change (default: the working tree)

Options of fix
      --prune            Remove the keys that the source lacks
      --add-missing      Add missing keys and files, untranslated
      --base <ref>       Carry translations over to keys renamed since this ref
      --dry-run          Print a diff and write nothing

Exit codes
  0  Done
  1  The review failed, or scan --ci did
  2  Bad usage or config, or the project could not be read
`;
