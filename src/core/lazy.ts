/** Builds a value on first use. Sheets loads the whole script for every formula, so nothing costly runs at load. */
export function lazy<T extends object>(build: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= build());
}

/** The same. In Sheets' file, the top-level declarations that only such calls reach wait for their first use too. */
export function onDemand<T extends object>(build: () => T): () => T {
  return lazy(build);
}

/** As `lazy`, from an argument that is the same at every use, such as a range that is read whole. */
export function lazyFrom<Argument, T extends object>(build: (argument: Argument) => T): (argument: Argument) => T {
  let value: T | undefined;
  return (argument) => (value ??= build(argument));
}
