import { type Curve, pointOn } from "./curve.ts";

export const MOST_DOTS = 30;
const TRAVEL_MS = 900;
const STEPS = 10;

/** Sends a dot along a curve, unless the most are already on their way. The compositor moves it. */
export function launchDot(layer: HTMLElement, curve: Curve, size: number, delay: number): void {
  if (layer.childElementCount >= MOST_DOTS) return;
  const dot = layer.appendChild(document.createElement("div"));
  dot.className = "absolute top-0 left-0 rounded-full bg-busy opacity-0";
  dot.style.width = dot.style.height = `${size}px`;
  const keyframes = Array.from({ length: STEPS + 1 }, (_, step) => {
    const { x, y } = pointOn(curve, step / STEPS);
    return { transform: `translate(${x - size / 2}px, ${y - size / 2}px)`, opacity: step % STEPS === 0 ? 0 : 1 };
  });
  dot.animate(keyframes, { duration: TRAVEL_MS, delay, easing: "ease-in-out" }).onfinish = () => dot.remove();
}
