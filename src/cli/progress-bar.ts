const WIDTH = 30;

export interface ProgressBar {
  show(label: string, share: number): void;
  clear(): void;
}

/** Redraws one line of a terminal. Anywhere else it stays silent, so that logs and pipes get no control codes. */
export function progressBar(stream: Pick<NodeJS.WriteStream, 'isTTY' | 'write'> = process.stderr): ProgressBar {
  let shown = '';
  const draw = (line: string) => {
    if (stream.isTTY && line !== shown) stream.write(`\r${line}\x1b[K`);
    shown = line;
  };
  return {
    show(label, share) {
      const filled = Math.round(share * WIDTH);
      draw(`${label.padEnd(9)} ${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${Math.round(share * 100)}%`);
    },
    clear: () => draw(''),
  };
}
