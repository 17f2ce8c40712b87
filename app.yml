# The GitHub App's manifest. `npm start` with no credentials registers an App from it.
# Changing it later changes nothing on GitHub: edit the App's settings there.

name: i18n-doctor
description: Finds missing, orphaned and broken translations, and blames a pull request only for what it changed.
# The App's home page. Without one, registration gives the page of GH_ORG, or else GitHub's own.
# url: https://example.com
# Only the account that owns the App can install it. Set to true to serve other organisations.
public: false

default_permissions:
  checks: write # check runs and annotations
  contents: read # locale files, source code and the config
  merge_queues: read # the merge_group event
  metadata: read # required of every App
  pull_requests: write # the comment and the suggested changes

# GitHub also sends installation events to every App, and re-runs to an App that writes checks.
default_events:
  - merge_group
  - pull_request
  - push
