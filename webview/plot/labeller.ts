import type { Point } from './markers';
import { FONT_SIZE, widthOfText, type Surface, type TextStyle } from './surface';
import { contains, type Box } from './viewport';

/** Writes labels on a plot, leaving out those that would run into one another or off the frame. */
export class Labeller {
  private readonly taken: Box[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly frame: Box,
  ) {}

  keepClear([x, y]: Point, radius: number): void {
    this.taken.push({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });
  }

  /** Centres the text on the first of `places` that is free. */
  write(text: string, places: readonly Point[], style: Omit<TextStyle, 'anchor'>): void {
    const [across, up] = [widthOfText(text) / 2, FONT_SIZE / 2];
    for (const [x, y] of places) {
      const box = { left: x - across, top: y - up, right: x + across, bottom: y + up };
      if (!this.isFree(box)) continue;
      this.taken.push(box);
      this.surface.text(text, x, y, { ...style, anchor: 'middle', halo: true });
      return;
    }
  }

  private isFree({ left, top, right, bottom }: Box): boolean {
    const overlaps = (other: Box) =>
      left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    const isInside = contains(this.frame, left, top) && contains(this.frame, right, bottom);
    return isInside && !this.taken.some(overlaps);
  }
}
