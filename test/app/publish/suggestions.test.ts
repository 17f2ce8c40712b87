import { expect } from "vitest";
import { Answer } from "../../support/github.js";
import { test } from "../../support/github-jobs.js";
import { BROKEN, checkSummaries, germanHello, messages, ONE_FAILURE } from "../../support/github-shop.js";

const LONG = { "locales/en.json": messages(30, "Hi {{name}}"), "locales/de.json": messages(30, "Tag {{name}}") };
const lines = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, n) => first + n);

test("a certain repair becomes a suggested change", async ({ harness }) => {
  await harness.push(germanHello("Hallo, {{Name}}!"));
  const body = expect.stringContaining('```suggestion\n  "hello": "Hallo, {{name}}!"\n```');
  expect(harness.repo.reviewComments).toMatchObject([{ path: "locales/de.json", line: 3, body }]);
});

test("a suggestion is posted once, wherever its line moves", async ({ harness }) => {
  harness.suggest({ startLine: 3, endLine: 3, fingerprint: "abc" });
  const { pull_request } = await harness.push(BROKEN);
  harness.suggest({ startLine: 2, endLine: 2, fingerprint: "abc" });
  await harness.push({ "README.md": "Our shop\n" });
  const body = "Text\n\n<!-- i18n-doctor:1 suggestion abc -->";
  const comments = [{ path: "locales/de.json", line: 3, side: "RIGHT", body }];
  expect(harness.repo.reviews).toMatchObject([{ event: "COMMENT", commit_id: pull_request.head.sha, comments }]);
});

test("ten suggestions await the author at most", async ({ harness }) => {
  harness.open(LONG);
  harness.suggest(...lines(2, 31));
  await harness.push({ "locales/de.json": messages(30, "Tag {{Name}}") });
  await harness.push({ "README.md": "A shop\n" });
  harness.suggest(...lines(6, 31));
  await harness.push({ "README.md": "Our shop\n" });
  expect(harness.repo.reviews.map(({ comments }) => comments.map(({ line }) => line))).toEqual([
    lines(2, 11),
    lines(12, 15),
  ]);
});

test("a suggestion is posted only where it lies within one hunk and fits in a comment", async ({ harness }) => {
  harness.open(LONG);
  harness.suggest(
    { startLine: 2, endLine: 2, filePath: "locales/en.json" },
    { startLine: 3, endLine: 3, body: "x".repeat(66_000) },
    { startLine: 4, endLine: 5 },
    { startLine: 5, endLine: 6 },
    { startLine: 1, endLine: 22 },
    18,
    19,
  );
  await harness.push({ "locales/de.json": { ...LONG["locales/de.json"], key0: "Neu", key20: "Neu" } });
  expect(harness.repo.reviewComments.map(({ start_line, line }) => `${start_line ?? ""}-${line}`)).toEqual([
    "4-5",
    "-19",
  ]);
});

test.for([422, 500])("a review that GitHub answers with %i does not spoil the check", async (status, { harness }) => {
  harness.github.fault = ({ call }, serve) => (call.endsWith("/reviews") ? new Answer(status) : serve());
  harness.suggest(3);
  await harness.push(BROKEN);
  expect([checkSummaries(harness.repo), harness.repo.comments.length]).toEqual([ONE_FAILURE, 1]);
  expect(harness.log.join()).toContain("Could not post the suggestions");
});
