export { app as default } from "./app/app.js";
export type { Category, Diagnostic, Fault, Finding, Severity } from "./model/finding.js";
export type * from "./model/report.js";
