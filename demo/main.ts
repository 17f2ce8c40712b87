/** Sends a sample pull request through the App, against a stand-in for GitHub on loopback, and prints what it posts. */

import { startApp } from "../src/app/start.js";
import { GitHub } from "../test/support/github.js";
import { appEnvironment, completedCheck } from "../test/support/github-app.js";
import { CHANGE, PROJECT } from "./sample.js";

function section(heading: string, text: string): void {
  console.log(`\n── ${heading} ${"─".repeat(Math.max(3, 76 - heading.length))}\n\n${text}`);
}

const github = await GitHub.start();
const app = await startApp(appEnvironment(github, { LOG_LEVEL: "warn" }));
try {
  const repo = github.addRepository("acme/shop", PROJECT);
  const event = repo.propose(CHANGE);
  console.log(`Pull request #${event.number} of ${repo.fullName} changes ${Object.keys(CHANGE).join(", ")}.`);
  await github.deliver(app.port, "pull_request", event);
  const { name, conclusion, output, annotations } = await completedCheck(repo, event);

  section("Check run", `${name}: ${conclusion}\n${output.title}`);
  for (const { path, start_line, annotation_level, title, message } of annotations) {
    section(`Annotation on ${path}:${start_line}`, `${annotation_level} (${title})\n${message}`);
  }
  for (const { path, line, body } of repo.reviewComments) section(`Suggested change on ${path}:${line}`, body);
  for (const { body } of repo.comments) section("Comment", body);
  if (conclusion === "neutral") process.exitCode = 1;
} finally {
  await app.stop(1000);
  github.close();
}
