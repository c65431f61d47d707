import type { TaskStats } from "@flotilla/protocol";
import { type PointerEvent, type ReactNode, useState } from "react";
import { clockTime, duration, elapsed } from "../time/format.ts";
import { Loaded } from "../ui/loaded.tsx";
import { Section } from "../ui/section.tsx";
import { Segmented } from "../ui/segmented.tsx";
import { Bars, series } from "./bars.tsx";
import { addUp, axisTop, describeFigures, listFigures, type Span, spanWords, totalOf } from "./figures.ts";
import { useTaskStats } from "./use-task-stats.ts";

const spans: { value: Span; word: string }[] = [
  { value: "hour", word: "1 h" },
  { value: "day", word: "24 h" },
  { value: "week", word: "7 d" },
];
const bucketWords: Record<Span, string> = { hour: "a minute", day: "per 30 min", week: "per 3 h" };

const took = (ms: number): string => (ms < 60_000 ? duration(ms) : elapsed(new Date(0).toISOString(), ms));

function Figure({ word, fill, children }: { word: string; fill?: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <dt className="flex items-center gap-1.5 text-muted text-xs">
        {fill && (
          <svg viewBox="0 0 8 8" aria-hidden="true" className="size-2">
            <rect width="8" height="8" rx="2" className={fill} />
          </svg>
        )}
        {word}
      </dt>
      <dd className="font-semibold text-base tabular-nums">{children}</dd>
    </div>
  );
}

function Plot({ stats, span }: { stats: TaskStats; span: Span }): ReactNode {
  const [pointed, setPointed] = useState<number | null>(null);
  const { buckets, median_ms, partial_before } = stats;
  const bars = buckets.map((bucket) => addUp([bucket]));
  const totals = addUp(buckets);
  const top = axisTop(Math.max(...bars.map(totalOf)));
  const bucket = pointed === null ? undefined : buckets[pointed];
  const shown = bucket ? addUp([bucket]) : totals;
  const empty = totalOf(totals) === 0;

  function point({ currentTarget, clientX }: PointerEvent): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    setPointed(empty ? null : Math.floor(((clientX - left) / width) * bars.length));
  }

  return (
    <div className="rounded-lg border p-3">
      <dl className="mb-3 flex flex-wrap justify-between gap-x-3">
        {series.map(({ key, word, fill }) => (
          <Figure key={key} word={word} fill={fill}>
            {shown[key].toLocaleString("en-US")}
          </Figure>
        ))}
        <Figure word="Median">{median_ms === null || bucket ? "–" : took(median_ms)}</Figure>
      </dl>
      <div role="img" aria-label={describeFigures(totals, span)} className="text-muted text-xs tabular-nums">
        <p className="h-4">{!empty && `${top.toLocaleString("en-US")} ${bucketWords[span]}`}</p>
        <div
          onPointerMove={point}
          onPointerLeave={() => setPointed(null)}
          className="relative h-16 border-line-strong border-b bg-[linear-gradient(var(--color-line)_1px,transparent_0)] bg-size-[100%_50%]"
        >
          {bucket && pointed !== null && (
            <span
              style={{ left: `${(pointed * 100) / bars.length}%`, width: `${100 / bars.length}%` }}
              className="absolute inset-y-0 bg-line"
            />
          )}
          <Bars bars={bars} top={top} className="relative size-full" />
          {empty && (
            <p className="absolute inset-x-0 top-6 mx-auto w-fit bg-surface px-2">
              No tasks ended in {spanWords[span]}
            </p>
          )}
        </div>
        <p className="mt-1 flex justify-between">
          <span>{buckets[0] && clockTime(buckets[0].start)}</span>
          <span className="font-medium text-ink">{bucket && clockTime(bucket.start)}</span>
          <span>Now</span>
        </p>
      </div>
      {/* A table ignores the size that hides it, so its wrapper takes the class. */}
      <div className="relative">
        <div className="sr-only">
          {!empty && (
            <table aria-label="Ended tasks by time">
              <thead>
                <tr>
                  <th scope="col">From</th>
                  <th scope="col">Outcomes</th>
                </tr>
              </thead>
              <tbody>
                {buckets.map(({ start }, index) => {
                  const bar = bars[index];
                  return (
                    bar &&
                    totalOf(bar) > 0 && (
                      <tr key={start}>
                        <th scope="row">{clockTime(start)}</th>
                        <td>{listFigures(bar)}</td>
                      </tr>
                    )
                  );
                })}
              </tbody>
            </table>
          )}
        </div>
      </div>
      {partial_before && (
        <p className="mt-2 text-warn text-xs">
          Too many to count: tasks sent before {clockTime(partial_before)} are left out.
        </p>
      )}
    </div>
  );
}

/** Tasks that ended lately: those sent to one agent, or without an id, the whole fleet's. */
export function ThroughputChart({ workspaceId }: { workspaceId?: string }): ReactNode {
  const [span, setSpan] = useState<Span>("hour");
  const stats = useTaskStats(span, workspaceId);
  return (
    <Section title="Throughput" action={<Segmented label="Period" options={spans} value={span} onChange={setSpan} />}>
      <div className="min-h-44">
        <Loaded read={stats} what="the figures">
          {(data) => <Plot stats={data} span={span} />}
        </Loaded>
      </div>
    </Section>
  );
}
