/** A file that cannot be read or written. The message is for the user. */
export class FileError extends Error {}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
