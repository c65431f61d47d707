import type { Task, TaskState } from "@flotilla/protocol";
import { Ban, CircleCheck, CircleHelp, CircleX, Clock, LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { useFleet } from "../fleet/fleet-store.ts";

export const stateLooks: Record<TaskState, { word: string; icon: LucideIcon; colour: string }> = {
  submitted: { word: "Queued", icon: Clock, colour: "text-muted" },
  working: { word: "Working", icon: LoaderCircle, colour: "text-busy" },
  "input-required": { word: "Needs input", icon: CircleHelp, colour: "text-warn" },
  completed: { word: "Completed", icon: CircleCheck, colour: "text-good" },
  failed: { word: "Failed", icon: CircleX, colour: "text-bad" },
  rejected: { word: "Rejected", icon: CircleX, colour: "text-bad" },
  canceled: { word: "Canceled", icon: Ban, colour: "text-muted" },
};

export function StateLabel({ state }: { state: TaskState }): ReactNode {
  const { word, icon: Icon, colour } = stateLooks[state];
  return (
    <span className={`flex shrink-0 items-center gap-1 font-medium text-xs ${colour}`}>
      <Icon size={13} className={state === "working" ? "animate-spin" : ""} aria-hidden />
      {word}
    </span>
  );
}

export const agentName = (id: string): string => useFleet.getState().workspaces.get(id)?.name ?? "a removed agent";

export function senderName({ source_id, sender, kind }: Task): string {
  if (source_id) return agentName(source_id);
  if (kind === "trigger") return sender ? `${sender} (automatic)` : "a trigger";
  return sender ?? (kind === "canvas_user" ? "the canvas" : "an outside caller");
}
