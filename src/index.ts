export { app as default } from "./app/app.js";
export type * from "./model/report.js";
