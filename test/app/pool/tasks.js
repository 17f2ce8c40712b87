// A worker for the pool's tests. Node runs it as it is, so it uses the build.
import { hostTasks } from "../../../dist/app/pool/host.js";
import { LimitError } from "../../../dist/model/limits.js";

hostTasks({
  async read(_input, { snapshot }) {
    const contents = await snapshot.read(await snapshot.list());
    return contents.map((bytes) => Buffer.from(bytes).toString());
  },
  async swallow(_input, { snapshot }) {
    return snapshot.list().catch(() => []);
  },
  async remember(text, _snapshots, cache) {
    const before = cache.get("key");
    cache.set("key", { text }, 10);
    return before?.text;
  },
  async refuse() {
    throw new LimitError("Over the limit of things.");
  },
  async throw(text) {
    throw new TypeError(text);
  },
  async spin() {
    while (true);
  },
  async hoard() {
    for (const hoard = []; ; ) hoard.push(new Array(100_000).fill(hoard));
  },
  async crash() {
    process.kill(process.pid, "SIGKILL");
  },
});
