import { randomUUID } from "node:crypto";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { encode } from "../fix/encode.js";
import type { FixOptions } from "../fix/fix.js";
import type { FileChange } from "../fix/workspace.js";
import { obtain } from "../model/collections.js";
import { quote } from "../text/quote.js";
import { onStopSignal } from "./signals.js";
import { UsageError } from "./usage-error.js";

/** Whether every folder on the way to a path is a real one, or absent. A link could lead anywhere. */
function staysInside(dir: string, path: string): boolean {
  let folder = dir;
  for (const name of path.split("/").slice(0, -1)) {
    folder = join(folder, name);
    if (name === ".." || fs.lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === false) return false;
  }
  return true;
}

function canCreate(dir: string, path: string): boolean {
  return staysInside(dir, path) && !fs.lstatSync(join(dir, path), { throwIfNoEntry: false });
}

/** Replacing a file needs only its folder to be writable, and root may write to any, so the mode itself is asked too. */
function isReadOnly(location: string): boolean {
  try {
    fs.accessSync(location, fs.constants.W_OK);
    return (fs.statSync(location).mode & 0o222) === 0;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "ENOENT";
  }
}

/** What may be written in a folder. */
export function fileAccess(dir: string): Required<Pick<FixOptions, "canCreate" | "isReadOnly">> {
  const readOnly = new Map<string, boolean>();
  return {
    canCreate: (path) => canCreate(dir, path),
    isReadOnly: (path) => obtain(readOnly, path, () => isReadOnly(join(dir, path))),
  };
}

function isAsItWasRead(dir: string, { path, before }: FileChange): boolean {
  if (!before) return canCreate(dir, path);
  const isFile = staysInside(dir, path) && fs.lstatSync(join(dir, path), { throwIfNoEntry: false })?.isFile();
  return isFile === true && fs.readFileSync(join(dir, path)).equals(encode(before));
}

/** Writes the whole new content beside the file, with the file's own mode and owner. */
function stage(location: string, temporary: string, { before, after }: FileChange): void {
  fs.mkdirSync(dirname(location), { recursive: true });
  const old = before && fs.statSync(location);
  const descriptor = fs.openSync(temporary, "wx", old?.mode);
  try {
    fs.writeFileSync(descriptor, encode(after));
    // Only root can give a file away; under it, as in a container, a user's files must not become root's.
    if (old && process.getuid?.() === 0) fs.fchownSync(descriptor, old.uid, old.gid);
    if (old) fs.fchmodSync(descriptor, old.mode);
    fs.fsyncSync(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** No file is replaced until all are written in full, and then each in one step. */
function replaceAll(dir: string, changes: readonly FileChange[]): void {
  const staged = new Map<string, string>();
  let [current, replaced] = ["", 0];
  try {
    for (const change of changes) {
      current = change.path;
      if (!isAsItWasRead(dir, change)) {
        throw new UsageError(`${quote(current)} changed while the command ran, so no file was written. Run it again.`);
      }
      const location = join(dir, current);
      const temporary = join(dirname(location), `.i18n-doctor-${randomUUID()}.tmp`);
      staged.set(current, temporary);
      stage(location, temporary, change);
    }
    for (const [path, temporary] of staged) {
      current = path;
      fs.renameSync(temporary, join(dir, path));
      replaced++;
    }
  } catch (error) {
    for (const temporary of staged.values()) if (fs.existsSync(temporary)) fs.rmSync(temporary);
    const { code } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    const state = replaced === 0 ? "no file was changed" : `only ${replaced} of ${changes.length} files were changed`;
    throw new UsageError(
      `Cannot write ${quote(current)} (${code}), so ${state}. Make its folder writable and run the command again.`,
    );
  }
}

/** A signal to stop takes effect once the files are written, so that it leaves no temporary file behind. */
export async function writeFiles(dir: string, changes: readonly FileChange[]): Promise<void> {
  let received: NodeJS.Signals | undefined;
  const release = onStopSignal((signal) => {
    received = signal;
  });
  try {
    replaceAll(dir, changes);
  } finally {
    // A signal is delivered between two turns of the event loop.
    await setImmediate();
    await setImmediate();
    release();
    // A caller with a listener of its own has been told of the signal already.
    if (received && process.listenerCount(received) === 0) process.kill(process.pid, received);
  }
}
