import { InvalidArgumentError } from "commander";

const LAST_PORT = 65_535;

export function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= LAST_PORT) return Number(text);
  throw new InvalidArgumentError(`Give a whole number up to ${LAST_PORT}, or 0 for any free port.`);
}

/** An unset shell variable must not mean the current folder. */
export function parseFolder(text: string): string {
  if (text === "") throw new InvalidArgumentError('Name a folder, or "." for this one.');
  return text;
}

/** The address of a site's folder, ending in a slash. */
export function parseBaseUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url?.protocol !== "https:") throw new InvalidArgumentError("Excel needs an address that starts with https://.");
  const folder = url.origin + url.pathname;
  if (url.href !== folder || /\.(xml|html?)$/i.test(url.pathname)) {
    throw new InvalidArgumentError("Give the folder's address alone, with no file name, password, ? or #.");
  }
  return folder.replace(/\/*$/, "/");
}
