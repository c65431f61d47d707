import type { Workspace } from "@flotilla/protocol";
import { counted, excerpt } from "../output/wording.ts";
import { type Finding, ok, warn } from "./finding.ts";

const MOST_SHOWN = 20;

/** Trouble with one agent is a warning, since the rest of the fleet works. */
export function checkFleet(workspaces: Workspace[]): Finding[] {
  const online = workspaces.filter(({ status }) => status === "online").length;
  const troubles = workspaces.flatMap(troublesOf);
  const more = troubles.length - MOST_SHOWN;
  return [
    ok("fleet", `${counted(workspaces.length, "workspace")}, ${online} online`),
    ...troubles.slice(0, MOST_SHOWN),
    ...(more > 0 ? [warn("fleet", `and ${more} more`, "See `flotilla ls`.")] : []),
  ];
}

function troublesOf(workspace: Workspace): Finding[] {
  const { id, name, status, queue_depth: waiting, budget_limit: limit, pending_approvals: approvals } = workspace;
  const found: Finding[] = [];
  const add = (detail: string, advice: string): void => void found.push(warn("fleet", `${name} ${detail}`, advice));
  const backlog = waiting > 0 ? `, with ${counted(waiting, "message")} waiting` : "";

  if (status === "degraded") {
    add(
      `is degraded: ${excerpt(workspace.last_sample_error || "it gave no reason", 120)}`,
      `See \`flotilla logs ${id}\`.`,
    );
  } else if (status === "paused") {
    if (waiting > 0) add(`is paused${backlog}`, `Run \`flotilla workspace resume ${id}\`.`);
  } else if (status !== "online") {
    const advice = workspace.url
      ? `Check that its agent runs at ${workspace.url}.`
      : `Start its agent, as with \`flotilla connect --workspace ${id} --exec '<command>'\`.`;
    add(`${status === "offline" || status === "failed" ? `is ${status}` : "has no agent connected"}${backlog}`, advice);
  }
  if (limit !== null && workspace.monthly_spend >= limit) {
    add("has spent its monthly budget", `Raise it with \`flotilla workspace budget ${id} <dollars>\`.`);
  }
  if (approvals > 0) add(`waits for ${counted(approvals, "approval")}`, "See `flotilla approvals`.");
  return found;
}
