const RULER_SIZE = 14;
let ruler: CanvasRenderingContext2D | null = null;

/**
 * Whether text surely fits in `room` pixels, at any weight that a card uses. Text that fits needs no clipping, and
 * each clip on the canvas costs the browser time in every frame.
 */
export function fits(text: string, fontSize: number, room: number): boolean {
  if (!ruler) {
    ruler = document.createElement("canvas").getContext("2d");
    if (!ruler) return false;
    ruler.font = `600 ${RULER_SIZE}px ${getComputedStyle(document.body).fontFamily}`;
  }
  return text.length < 80 && (ruler.measureText(text).width / RULER_SIZE) * fontSize < room * 0.97;
}

/** The class for a single line of text. */
export const oneLine = (text: string, fontSize: number, room: number): string =>
  fits(text, fontSize, room) ? "whitespace-nowrap" : "truncate";
