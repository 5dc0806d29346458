import { select, type Selection } from 'd3-selection';
import { zoom, zoomIdentity, type D3ZoomEvent, type ZoomBehavior } from 'd3-zoom';
import { GREATEST_ZOOM, WHOLE, type Camera, type Size } from './viewport';

/** A press that moves no more pixels than this is a click. */
export const CLICK_DISTANCE = 4;

export interface PanZoomListener {
  /** Whether a drag that starts with this event pans. */
  pans(event: MouseEvent): boolean;
  onMove(): void;
  /** The user has stopped moving the camera. */
  onRest(camera: Camera): void;
}

/** Turns drags, the wheel and pinches into a camera. */
export class PanZoom {
  camera = WHOLE;
  private size: Size = { width: 1, height: 1 };
  private isPlacing = false;
  private readonly target: Selection<HTMLElement, unknown, null, undefined>;
  private readonly behaviour: ZoomBehavior<HTMLElement, unknown>;

  constructor(element: HTMLElement, listener: PanZoomListener) {
    this.target = select(element);
    this.behaviour = zoom<HTMLElement, unknown>()
      .scaleExtent([0.5, GREATEST_ZOOM])
      .clickDistance(CLICK_DISTANCE)
      .filter((event: MouseEvent) =>
        event.type === 'wheel' ? wheelZooms(event, element) : !event.button && listener.pans(event),
      )
      .wheelDelta(wheelDelta)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
        const { width, height } = this.size;
        if (!this.isPlacing) {
          this.camera = { zoom: transform.k, x: transform.x / width, y: transform.y / height };
        }
        listener.onMove();
      })
      .on('end', () => this.isPlacing || listener.onRest(this.camera));
    this.target.call(this.behaviour).on('dblclick.zoom', null);
  }

  /** Sets the camera without telling the listener that the user moved it. */
  place(camera: Camera, size = this.size): void {
    this.camera = camera;
    this.size = size;
    this.isPlacing = true;
    this.moveTo(camera);
    this.isPlacing = false;
  }

  moveTo({ zoom: scale, x, y }: Camera): void {
    const shifted = zoomIdentity.translate(x * this.size.width, y * this.size.height);
    this.behaviour.transform(this.target, shifted.scale(scale));
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(this.target, factor);
  }

  /** Moves the picture by that many pixels. */
  panBy(across: number, down: number): void {
    this.behaviour.translateBy(this.target, across / this.camera.zoom, down / this.camera.zoom);
  }
}

/** Where the page scrolls, the wheel must get past the plot, unless the user has clicked into it. */
function wheelZooms(event: MouseEvent, element: HTMLElement): boolean {
  const page = document.documentElement;
  const isFocused = document.hasFocus() && document.activeElement === element;
  return event.ctrlKey || event.metaKey || isFocused || page.scrollHeight <= page.clientHeight;
}

/** A pinch comes as small steps with Ctrl, which need speeding up; a wheel's notch does not. */
function wheelDelta({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const steps = -deltaY * (deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 0.002 : 0.05);
  return Math.max(-0.5, Math.min(0.5, ctrlKey ? steps * 10 : steps));
}
