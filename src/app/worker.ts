import { hostTasks } from "../engine/pool/host.js";
import { tasks } from "./tasks.js";

hostTasks(tasks);
