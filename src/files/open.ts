import { FileError } from "./file-error.js";
import { checkLimit } from "./limits.js";
import { readDelimited, type TextFile, type TextOptions } from "./text/delimited.js";
import type { OpenedWorkbook } from "./workbook.js";

export type OpenedFile = ({ readonly kind: "text" } & TextFile) | ({ readonly kind: "workbook" } & OpenedWorkbook);

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** Goes by the file's first bytes, not its name. Throws a `FileError` for one that cannot be read. */
export async function openFile(bytes: Uint8Array, options: TextOptions = {}): Promise<OpenedFile> {
  const startsWith = (signature: readonly number[]) => signature.every((byte, at) => bytes[at] === byte);
  checkLimit(bytes.length, "bytes");
  if (bytes.length === 0) throw new FileError("the file is empty: give a list of holdings with its headings");
  if (startsWith(COMPOUND_FILE)) {
    throw new FileError("the file is an .xls workbook, or has a password: save it as plain .xlsx or as CSV");
  }
  if (!startsWith(ZIP)) return { kind: "text", ...readDelimited(bytes, options) };
  const { readWorkbook } = await import("./xlsx/read.js");
  return { kind: "workbook", ...readWorkbook(bytes) };
}
