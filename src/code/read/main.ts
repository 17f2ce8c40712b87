/** The process that parses source files. `../reader-process.ts` starts it and says why. */

import { answerRequests } from "../answer-requests.js";
import { readSource } from "./read-source.js";

answerRequests(readSource);
