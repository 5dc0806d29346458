const ESCAPES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

export type Colour = keyof typeof ESCAPES;

export interface Style {
  paint(colour: Colour, text: string): string;
  /** Infinite off a terminal, where a message on one line is easier to search. */
  readonly width: number;
}

export type Screen = Partial<Pick<NodeJS.WriteStream, 'isTTY' | 'columns'>>;

const READABLE_WIDTH = 100;

export function isInteractive(screen: Screen, env = process.env): boolean {
  return screen.isTTY === true && env.TERM !== 'dumb';
}

/** A terminal that does not know its size reports 0 columns. */
export function columnsOf({ columns = 0 }: Screen): number {
  return columns > 0 ? columns : READABLE_WIDTH;
}

export function styleOf(screen: Screen, env = process.env): Style {
  const hasColour = isInteractive(screen, env) && !env.NO_COLOR;
  return {
    paint(colour, text) {
      const [on, off] = ESCAPES[colour];
      return hasColour ? `\x1b[${on}m${text}\x1b[${off}m` : text;
    },
    width: screen.isTTY ? Math.min(columnsOf(screen), READABLE_WIDTH) : Infinity,
  };
}

/** Breaks `text` between words into lines of at most `width`. */
export function wrapped(text: string, width: number): string[] {
  const [first, ...words] = text.split(' ');
  const lines = [first];
  for (const word of words) {
    const last = lines.length - 1;
    if (lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
