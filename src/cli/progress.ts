const CLEAR_LINE = "\r\u001b[K";

/** Runs `work` with a status line on standard error, which is shown only on a terminal and is gone afterwards. */
export async function withProgress<Result>(work: (show: (status: string) => void) => Promise<Result>): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return work(() => {});
  try {
    return await work((status) => stderr.write(CLEAR_LINE + status));
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
