import { countWithin } from './batches';
import type { Point } from './markers';
import { FONT_SIZE, widthOfText, type MarkerBatch, type Surface, type TextStyle } from './surface';
import { contains, type Box } from './viewport';

/** Writes labels on a plot, leaving out those that would run into one another or off the frame. */
export class Labeller {
  private readonly taken: Box[] = [];

  constructor(
    private readonly surface: Surface,
    private readonly frame: Box,
    /** Of the places that are free, a label takes the one that covers the fewest of these. */
    private readonly markers: readonly MarkerBatch[],
  ) {}

  keepClear([x, y]: Point, radius: number): void {
    this.taken.push({ left: x - radius, top: y - radius, right: x + radius, bottom: y + radius });
  }

  /** Centres the text on one of `places` that is free, the earlier the better. */
  write(text: string, places: readonly Point[], style: Omit<TextStyle, 'anchor'>): void {
    const place = this.claim(places, widthOfText(text) / 2, FONT_SIZE / 2);
    if (place) this.surface.text(text, ...place, { ...style, anchor: 'middle', halo: true });
  }

  private claim(places: readonly Point[], across: number, up: number): Point | undefined {
    const boxAt = ([x, y]: Point) => ({
      left: x - across,
      top: y - up,
      right: x + across,
      bottom: y + up,
    });
    const covered = (place: Point) => countWithin(this.markers, boxAt(place));
    const place = places
      .filter((candidate) => this.isFree(boxAt(candidate)))
      .sort((a, b) => covered(a) - covered(b))
      .at(0);
    if (place) this.taken.push(boxAt(place));
    return place;
  }

  private isFree({ left, top, right, bottom }: Box): boolean {
    const overlaps = (other: Box) =>
      left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    const isInside = contains(this.frame, left, top) && contains(this.frame, right, bottom);
    return isInside && !this.taken.some(overlaps);
  }
}
