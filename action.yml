name: i18n-doctor
description: Finds missing, orphaned and broken translations, and blames a pull request only for what it changed.
branding:
  icon: globe
  color: blue

inputs:
  token:
    description: Reads the repository and posts the review. With read access alone, the job's summary holds the report.
    default: ${{ github.token }}

outputs:
  conclusion:
    description: One of success, failure, neutral and skipped.
    value: ${{ steps.review.outputs.conclusion }}
  score-before:
    description: The score before the change, from 0 to 100. It is empty if nothing was scored.
    value: ${{ steps.review.outputs.score-before }}
  score-after:
    description: The score after the change, from 0 to 100. It is empty if nothing was scored.
    value: ${{ steps.review.outputs.score-after }}

# No command runs in the workspace, and NODE_OPTIONS is emptied, so that the files and the settings of the repository
# that is checked have no effect on the Action.
runs:
  using: composite
  steps:
    - name: Note the job's PATH
      id: job
      shell: bash
      working-directory: ${{ runner.temp }}
      run: |
        if [ "$RUNNER_OS" = Windows ]; then path=$(cygpath -wp "$PATH"); else path=$PATH; fi
        echo "path=$path" >> "$GITHUB_OUTPUT"

    - uses: actions/setup-node@v7
      with:
        node-version: 24
        package-manager-cache: false
      env:
        NODE_OPTIONS: ""
        # It runs `yarn --version` in the workspace, where Yarn would start the copy that the repository names.
        YARN_IGNORE_PATH: "1"
        COREPACK_ENABLE_PROJECT_SPEC: "0"

    - name: Find the build
      id: build
      shell: bash
      working-directory: ${{ runner.temp }}
      env:
        NODE_OPTIONS: ""
        JOB_PATH: ${{ steps.job.outputs.path }}
      run: |
        sources=".npmrc action.yml assets package-lock.json package.json scripts src tsconfig.json"
        key=$(node "$GITHUB_ACTION_PATH/scripts/action-cache-key.mjs" $sources)
        {
          echo "sources=$sources"
          echo "key=$key"
          echo "node-folder=$(dirname "$(command -v node)")"
        } >> "$GITHUB_OUTPUT"
        # The job's later steps get their own Node back.
        echo "$JOB_PATH" >> "$GITHUB_PATH"
        rm -rf i18n-doctor-action
        mkdir i18n-doctor-action

    - uses: actions/cache/restore@v6
      id: cache
      with:
        path: ${{ runner.temp }}/i18n-doctor-action
        key: ${{ steps.build.outputs.key }}
      env:
        NODE_OPTIONS: ""

    - name: Build
      if: steps.cache.outputs.cache-hit != 'true'
      shell: bash
      working-directory: ${{ runner.temp }}/i18n-doctor-action
      env:
        NODE_OPTIONS: ""
        NODE_FOLDER: ${{ steps.build.outputs.node-folder }}
        SOURCES: ${{ steps.build.outputs.sources }}
      run: |
        export PATH="$NODE_FOLDER:$PATH"
        for source in $SOURCES; do cp -R "$GITHUB_ACTION_PATH/$source" .; done
        npm ci --include=dev --include=optional --ignore-scripts --no-audit --no-fund
        npm run build
        npm prune --omit=dev --include=optional --ignore-scripts --no-audit --no-fund

    # The cache is saved here and not after the job, so that a review that fails does not lose it.
    - uses: actions/cache/save@v6
      if: steps.cache.outputs.cache-hit != 'true'
      with:
        path: ${{ runner.temp }}/i18n-doctor-action
        key: ${{ steps.build.outputs.key }}
      env:
        NODE_OPTIONS: ""

    - name: Review
      id: review
      shell: bash
      working-directory: ${{ runner.temp }}/i18n-doctor-action
      env:
        NODE_OPTIONS: ""
        NODE_FOLDER: ${{ steps.build.outputs.node-folder }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: |
        "$NODE_FOLDER/node" dist/cli/main.js action
