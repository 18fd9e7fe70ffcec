import { formatCount } from "../core/format.js";
import { FileError } from "./file-error.js";

/** Whole files are held in memory, because a column's last cell may settle how its first is read. */
export const LIMITS = { bytes: 200_000_000, rows: 2_000_000, cells: 30_000_000 } as const;

export function checkLimit(count: number, of: keyof typeof LIMITS, subject = "the file"): void {
  if (count <= LIMITS[of]) return;
  const limit = of === "bytes" ? `${LIMITS.bytes / 1e6} MB` : `${formatCount(LIMITS[of])} ${of}`;
  throw new FileError(`${subject} is over the limit of ${limit}: split it into smaller files`);
}
