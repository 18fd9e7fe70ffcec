import type { OutputStream } from "./output.js";

/** A short run finishes before anything is drawn. */
const REDRAW_MS = 500;
const CLEAR_LINE = "\r\x1b[K";

/** One line on a terminal, redrawn in place. It writes nothing to a file or a pipe. */
export class Progress {
  private drawnAt = performance.now();
  private drawn = false;

  constructor(private readonly stream: OutputStream) {}

  show(stage: string, share: number): void {
    if (!this.stream.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    this.drawn = true;
    this.stream.write(`${CLEAR_LINE}${stage} ${Math.floor(100 * share)}%`);
  }

  clear(): void {
    if (this.drawn) this.stream.write(CLEAR_LINE);
    this.drawn = false;
  }
}
