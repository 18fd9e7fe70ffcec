import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import type { Readable } from "node:stream";
import { FileError, messageOf } from "../../files/file-error.js";
import { checkLimit } from "../../files/limits.js";
import { openFile, type OpenedFile } from "../../files/open.js";
import { codeOf, CommandError } from "../command-error.js";
import type { Progress } from "./progress.js";
import type { Sheet } from "./sheet.js";
import { chooseSheet } from "./workbook.js";

export const STANDARD_INPUT = "-";

const REASONS = new Map<unknown, string>([
  ["ENOENT", "there is no such file"],
  ["EISDIR", "it is a folder"],
  ["EACCES", "permission is denied"],
]);

/** A pipe's size is known only as it is read. */
async function readStream(stream: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit((size += chunk.length), "bytes");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function readBytes(file: string, stdin: Readable): Promise<Buffer> {
  try {
    if (file === STANDARD_INPUT) return await readStream(stdin);
    const status = await stat(file);
    checkLimit(status.size, "bytes");
    return await (status.isFile() ? readFile(file) : readStream(createReadStream(file)));
  } catch (error) {
    if (error instanceof FileError) throw error;
    throw new CommandError(`cannot read ${file}: ${REASONS.get(codeOf(error)) ?? messageOf(error)}`);
  }
}

export interface ReadOptions {
  readonly sheet?: string;
  readonly encoding?: string;
}

function checkEncoding(encoding: string): void {
  try {
    new TextDecoder(encoding);
  } catch {
    throw new CommandError(`--encoding ${encoding} is not known: use a name such as utf-8, windows-1250 or shift_jis`);
  }
}

function sheetOf(opened: OpenedFile, wanted: string | undefined): Sheet {
  if (opened.kind === "workbook") return chooseSheet(opened, wanted);
  if (wanted !== undefined) throw new CommandError("--sheet is for .xlsx workbooks, and this file is text");
  const { grid, lineOf, guessedEncoding } = opened;
  const notes = guessedEncoding ? [`read as ${guessedEncoding}: if names look wrong, give the file's --encoding`] : [];
  return { grid, lineOf, delimited: true, notes };
}

export async function readSheet(
  file: string,
  { sheet, encoding }: ReadOptions,
  stdin: Readable,
  progress: Progress,
): Promise<Sheet> {
  if (encoding !== undefined) checkEncoding(encoding);
  const onProgress = (share: number) => {
    progress.show("reading", share);
  };
  try {
    const bytes = await readBytes(file, stdin);
    onProgress(0);
    return sheetOf(await openFile(bytes, { encoding, onProgress }), sheet);
  } catch (error) {
    throw error instanceof FileError ? new CommandError(error.message) : error;
  }
}
