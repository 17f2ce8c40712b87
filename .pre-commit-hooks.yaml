# Hooks for https://pre-commit.com. They take no file names, since a change to one file can break another, and they
# always run, since pre-commit would skip a commit that only deletes files.
- id: i18n-doctor
  name: i18n-doctor
  description: Refuses a commit that breaks a translation.
  entry: i18n-doctor review --staged --quiet --skip-sync
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-commit]
- id: i18n-doctor-push
  name: i18n-doctor (push)
  description: Refuses to push a branch whose pull request would fail the check.
  entry: i18n-doctor review --head HEAD --quiet
  language: node
  pass_filenames: false
  always_run: true
  stages: [pre-push]
