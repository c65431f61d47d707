import { ChartColumn } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../ui/button.tsx";
import { Popover } from "../ui/popover.tsx";
import { Bars } from "./bars.tsx";
import { addUp, describeFigures, totalOf } from "./figures.ts";
import { ThroughputChart } from "./throughput-chart.tsx";
import { useTaskStats } from "./use-task-stats.ts";

const MINUTES_A_BAR = 4;

/** The fleet's last hour in a thumbnail, which opens the chart. */
export function FleetPulse(): ReactNode {
  const buckets = useTaskStats("hour").data?.buckets ?? [];
  const bars = Array.from({ length: buckets.length / MINUTES_A_BAR }, (_, index) =>
    addUp(buckets.slice(index * MINUTES_A_BAR, (index + 1) * MINUTES_A_BAR)),
  );
  const totals = addUp(buckets);
  const busy = totalOf(totals) > 0;
  return (
    <Popover
      label="Fleet throughput"
      className="w-104 p-3"
      trigger={
        <Button variant="quiet" size="small" title={describeFigures(totals, "hour")}>
          <ChartColumn
            size={13}
            className={`${busy ? "@6xl:hidden" : ""} ${totals.failed > 0 ? "text-bad" : ""}`}
            aria-hidden
          />
          {busy && (
            <Bars
              bars={bars}
              top={Math.max(...bars.map(totalOf))}
              className="@max-6xl:hidden h-4 w-15 border-line-strong border-b"
            />
          )}
          <span className="@max-6xl:sr-only">Throughput</span>
          {totals.failed > 0 && (
            <span className="@max-4xl:sr-only text-bad tabular-nums">
              {totals.failed.toLocaleString("en-US")} failed
            </span>
          )}
        </Button>
      }
    >
      <ThroughputChart />
    </Popover>
  );
}
