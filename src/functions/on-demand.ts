import { lazy } from "../core/lazy.js";

/** As `lazy`. In Sheets' file, the top-level declarations that only such calls reach wait for their first use too. */
export function onDemand<T extends object>(build: () => T): () => T {
  return lazy(build);
}
