import { serialize } from "node:v8";

/** The child's side of `reader-process.ts`: each answer is the value as bytes, or none for a file too deep to walk. */
export function answerRequests<Input>(read: (input: Input) => unknown): void {
  function answer(input: Input): Uint8Array {
    try {
      return serialize(read(input));
    } catch (error) {
      if (error instanceof RangeError) return new Uint8Array();
      throw error;
    }
  }
  process.on("message", (input: Input) => process.send?.(answer(input)));
  process.send?.(new Uint8Array());
}
