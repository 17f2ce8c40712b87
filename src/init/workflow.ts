export const WORKFLOW_PATH = ".github/workflows/i18n.yml";
export const UNKNOWN_ACTION = "OWNER/i18n-doctor@COMMIT";

/** The workflow of the manual. `action` is what its step `uses`. */
export function workflowText(defaultBranch: string, action: string): string {
  return `name: i18n
on:
  pull_request:
  merge_group:
  push:
    branches: [${/^[a-z][\w./-]*$/i.test(defaultBranch) ? defaultBranch : JSON.stringify(defaultBranch)}]
permissions:
  contents: read
  checks: write
  pull-requests: write
concurrency: i18n-\${{ github.ref }}
jobs:
  i18n:
    runs-on: ubuntu-latest
    steps:
      - uses: ${action}
`;
}

/** The repository and commit on GitHub from which a project installed i18n-doctor, by the lock file of any package manager. */
export function actionInLockFile(text: string): string | undefined {
  const [, owner, commit] =
    /github(?:\.com)?[:/]([\w-]{1,39})\/i18n-doctor(?:\.git)?(?:#(?:commit=)?|\/tar\.gz\/)([0-9a-f]{40})/.exec(text) ??
    [];
  return owner && `${owner}/i18n-doctor@${commit}`;
}
