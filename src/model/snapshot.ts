/** A regular file of a snapshot. Symbolic links and submodules are never listed. */
export interface FileRef {
  /** From the snapshot's root, with forward slashes. */
  readonly path: string;
  /** Equal ids mean equal bytes. The git blob id wherever git knows the file. */
  readonly id: string;
  readonly size: number;
}

/** A tree of files: a folder, a git revision or a GitHub commit. */
export interface Snapshot {
  list(): Promise<readonly FileRef[]>;
  /** The bytes of each file, in the order given. */
  read(files: readonly FileRef[]): Promise<Uint8Array[]>;
  /** The paths of its symbolic links. */
  links?(): Promise<readonly string[]>;
}
