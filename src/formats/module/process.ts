/** The process that parses locale modules. `../code/reader-process.ts` starts it and says why. */

import { answerRequests } from "../../code/answer-requests.js";
import { moduleTreeOf } from "./tree.js";

answerRequests(moduleTreeOf);
