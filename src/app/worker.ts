import { hostTasks } from "./pool/host.js";
import { tasks } from "./tasks.js";

hostTasks(tasks);
