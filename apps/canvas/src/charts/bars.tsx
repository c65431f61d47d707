import type { ReactNode } from "react";
import type { Figures } from "./figures.ts";

/** From the baseline up. Failures sit on it, where a few among many are still seen. */
export const series: { key: keyof Figures; word: string; fill: string }[] = [
  { key: "failed", word: "Failed", fill: "fill-bad" },
  { key: "completed", word: "Completed", fill: "fill-busy/55" },
  { key: "canceled", word: "Canceled", fill: "fill-line-strong" },
];

const LEAST_SHARE = 0.04;

/** Stacked bars that stretch to any box. They are decoration: whoever draws them says the same in words. */
export function Bars({
  bars,
  top,
  className,
}: {
  bars: readonly Figures[];
  top: number;
  className: string;
}): ReactNode {
  const heightOf = (count: number): number => (count === 0 ? 0 : Math.max(LEAST_SHARE, count / top));
  function outline(level: number): string {
    const shapes = bars.map((bar, x) => {
      const heights = series.slice(0, level + 1).map(({ key }) => heightOf(bar[key]));
      const end = heights.reduce((sum, height) => sum + height);
      const own = heights[level];
      return own ? `M${x + 0.14} ${1 - end}h0.72v${own}h-0.72z` : "";
    });
    return shapes.join("");
  }
  return (
    <svg viewBox={`0 0 ${bars.length} 1`} preserveAspectRatio="none" aria-hidden="true" className={className}>
      {series.map(({ key, fill }, level) => (
        <path key={key} d={outline(level)} className={fill} />
      ))}
    </svg>
  );
}
