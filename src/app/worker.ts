import { limitParserProcesses } from "../parsers/child-process.js";
import { hostTasks } from "./pool/host.js";
import { tasks } from "./tasks.js";

limitParserProcesses(1);
hostTasks(tasks);
