import type { TaskStats, TaskStatsQuery } from "@flotilla/protocol";
import { plural } from "../ui/plural.ts";

export type Span = TaskStatsQuery["window"];

export const spanWords: Record<Span, string> = {
  hour: "the last hour",
  day: "the last 24 hours",
  week: "the last 7 days",
};

/** A rejected task counts as failed: either way, its sender got no answer. */
export type Figures = Record<"completed" | "failed" | "canceled", number>;

export function addUp(buckets: TaskStats["buckets"]): Figures {
  const figures: Figures = { completed: 0, failed: 0, canceled: 0 };
  for (const { completed, failed, rejected, canceled } of buckets) {
    figures.completed += completed;
    figures.failed += failed + rejected;
    figures.canceled += canceled;
  }
  return figures;
}

export const totalOf = ({ completed, failed, canceled }: Figures): number => completed + failed + canceled;

/** The next 1, 2 or 5 times a power of ten, for the top of an axis. */
export function axisTop(most: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, most)));
  return power * ([1, 2, 5].find((step) => step * power >= most) ?? 10);
}

export const listFigures = (figures: Figures): string =>
  Object.entries(figures)
    .flatMap(([word, count]) => (count > 0 ? `${count.toLocaleString("en-US")} ${word}` : []))
    .join(", ");

export function describeFigures(figures: Figures, span: Span): string {
  if (totalOf(figures) === 0) return `No tasks ended in ${spanWords[span]}`;
  return `${plural(totalOf(figures), "task")} ended in ${spanWords[span]}: ${listFigures(figures)}`;
}
