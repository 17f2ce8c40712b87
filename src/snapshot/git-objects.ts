/** What a local repository and GitHub's API have in common. */

import { createHash } from "node:crypto";

/** The mode of a symbolic link in a tree. */
export const LINK_MODE = "120000";

/** The id that git gives these bytes. A repository uses one of two hashes, which any `otherId` of it tells apart. */
export function blobId(bytes: Uint8Array, otherId: string): string {
  const hash = createHash(otherId.length === 64 ? "sha256" : "sha1");
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
