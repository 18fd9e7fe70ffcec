import * as z from "zod/mini";
import { onDemand } from "../../core/lazy.js";

/** No number, date or keyword is longer; the bound keeps every pattern's time bounded too. */
const MAX_LENGTH = 200;

const NEEDS_TIDYING = /[^ -~]| {2}|^ | $/;

function tidy(text: string): string {
  if (!NEEDS_TIDYING.test(text)) return text;
  return text
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, "")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/[\u2018\u2019\u2032]/g, "'")
    .replace(/\s+/g, " ")
    .trim();
}

const shortText = onDemand(() => z.string().check(z.overwrite(tidy), z.maxLength(MAX_LENGTH)));

/** Text with plain spaces, hyphens and apostrophes and nothing invisible; undefined if too long to be a value. */
export function tidyText(text: string): string | undefined {
  return shortText().safeParse(text).data;
}

/** Names and keywords ignore case, spaces, hyphens and underscores. */
export function keywordKey(text: string): string {
  return text.toLowerCase().replace(/[\s_-]/g, "");
}
