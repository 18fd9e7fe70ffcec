import type { Command } from "commander";
import { CommandError } from "./command-error.js";

/** Runs the command line. A mendable failure, ours or the system's, is one line; anything else is a bug and keeps its stack. */
export async function run(program: Command): Promise<void> {
  try {
    await program.parseAsync();
  } catch (error) {
    if (!(error instanceof CommandError || (error instanceof Error && "syscall" in error))) throw error;
    program.error(`error: ${error.message}`);
  }
}
