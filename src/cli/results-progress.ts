const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export interface ProgressLine {
  show(text: string): void;
  /** Call it before printing anything else. */
  clear(): void;
}

/** One line that overwrites itself. A pipe or a file gets nothing. */
export function progressLine(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr): ProgressLine {
  let shownAt: number | null = null;
  return {
    show(text) {
      if (!stream.isTTY || (shownAt !== null && Date.now() - shownAt < REDRAW_MS)) return;
      shownAt = Date.now();
      stream.write(`${CLEAR_LINE}${text}`);
    },
    clear() {
      if (shownAt !== null) stream.write(CLEAR_LINE);
      shownAt = null;
    },
  };
}
