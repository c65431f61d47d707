import { isRecord, type Workspace } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { ThroughputChart } from "../charts/throughput-chart.tsx";
import { isAlive } from "../fleet/status.ts";
import { NextRunLink, useNextSchedule } from "../schedules/next-run.tsx";
import { useSession } from "../session/session-store.ts";
import { showTab } from "../shell/view-store.ts";
import { ago, elapsed } from "../time/format.ts";
import { RelativeTime } from "../time/relative-time.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Facts } from "../ui/facts.tsx";
import { plural } from "../ui/plural.ts";
import { listRow, NothingYet, rowList, Section } from "../ui/section.tsx";
import { Peers } from "./peers.tsx";
import { TabPage } from "./tab-page.tsx";

const MOST_SKILLS = 50;

const textIn = (...values: unknown[]): string => values.find((value) => typeof value === "string") ?? "";

/** A card is whatever its agent sent, and a skill in it an object or only a name. */
function Skills({ card }: { card: Workspace["agent_card"] }): ReactNode {
  const skills = new Map(
    (Array.isArray(card?.skills) ? card.skills : []).map((skill: unknown) =>
      isRecord(skill) ? [textIn(skill.name, skill.id), textIn(skill.description)] : [textIn(skill), ""],
    ),
  );
  skills.delete("");
  if (skills.size === 0) return <NothingYet>Its card lists no skills.</NothingYet>;
  return (
    <ul className={rowList}>
      {[...skills].slice(0, MOST_SKILLS).map(([name, description]) => (
        <li key={name} className="wrap-anywhere px-3 py-2">
          <p className="line-clamp-2 font-medium">{name}</p>
          {description && <p className="line-clamp-3 text-muted text-xs">{description}</p>}
        </li>
      ))}
      {skills.size > MOST_SKILLS && <li className="px-3 py-2 text-muted">And {skills.size - MOST_SKILLS} more</li>}
    </ul>
  );
}

function CurrentTask({ workspace }: { workspace: Workspace }): ReactNode {
  const { current_task: task, current_task_since: since, active_tasks: active } = workspace;
  if (!isAlive(workspace)) return "None";
  if (!task) return active > 0 ? `${plural(active, "task")} running` : "Idle";
  return (
    <>
      {task}{" "}
      {since && (
        <span className="text-muted tabular-nums">
          <RelativeTime time={since} format={elapsed} />
        </span>
      )}
    </>
  );
}

export function OverviewTab({ workspace }: { workspace: Workspace }): ReactNode {
  const { id, queue_depth: queued, last_heartbeat_at: beat, last_error_rate: errorRate } = workspace;
  const base = useSession(({ session }) => session?.public_url.replace(/\/+$/, ""));
  const address = `${base}/a2a/${id}/`;
  const nextSchedule = useNextSchedule(id);
  return (
    <TabPage>
      <Facts
        facts={{
          Task: <CurrentTask workspace={workspace} />,
          Queue:
            queued === 0 ? (
              "Empty"
            ) : (
              <button type="button" className="underline underline-offset-2" onClick={() => showTab("tasks")}>
                {plural(queued, "message")} waiting
              </button>
            ),
          "Next run": nextSchedule && <NextRunLink schedule={nextSchedule} />,
          Heartbeat: beat ? <RelativeTime time={beat} format={ago} /> : "None yet",
          "Error rate": errorRate > 0 && `${Math.round(errorRate * 100)}%`,
          Delivery:
            workspace.delivery_mode === "poll" ? "Polls its inbox" : `Pushed${workspace.url && ` to ${workspace.url}`}`,
          Runtime: workspace.runtime,
        }}
      />
      <ThroughputChart workspaceId={id} />
      <Section title="Skills">
        <Skills card={workspace.agent_card} />
      </Section>
      <Peers workspace={workspace} />
      <Section title="A2A address" hint="Any A2A client can call it here, with a token.">
        <div className={`${listRow} rounded-lg border`}>
          <code className="wrap-anywhere flex-1 text-xs">{address}</code>
          <CopyButton label="Copy A2A address" text={address} />
        </div>
      </Section>
    </TabPage>
  );
}
