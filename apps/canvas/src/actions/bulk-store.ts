import { create } from "zustand";
import { request } from "../api/request.ts";
import { useFleet } from "../fleet/fleet-store.ts";
import { toast } from "../ui/toast.tsx";
import { applyToEach, type BulkChange, type Outcome } from "./bulk.ts";

export interface BulkRun {
  title: string;
  done: BulkChange["done"];
  total: number;
  outcomes: readonly Outcome[];
  state: "running" | "stopping" | "ended";
  retry: (ids: readonly string[]) => void;
}

export const useBulk = create<{ run: BulkRun | null }>(() => ({ run: null }));

const amend = (fields: Partial<BulkRun>): void =>
  useBulk.setState(({ run }) => ({ run: run && { ...run, ...fields } }));

export const stopBulk = (): void => amend({ state: "stopping" });
export const closeBulk = (): void => useBulk.setState({ run: null });

/** Applies a change and shows the result for each agent: in a dialog, or for a single one in a toast. */
export async function runBulk(title: string, ids: readonly string[], change: BulkChange): Promise<void> {
  const results = applyToEach(useFleet.getState().workspaces, ids, change);
  if (ids.length === 1) {
    for await (const { name, state, text } of results) toast(`${name}: ${text}`, { failure: state === "failed" });
    return;
  }
  const outcomes: Outcome[] = [];
  const retry = (failed: readonly string[]): void => void runBulk(title, failed, change);
  useBulk.setState({ run: { title, done: change.done, total: ids.length, outcomes: [], state: "running", retry } });
  let shownAt = 0;
  for await (const outcome of results) {
    outcomes.push(outcome);
    if (useBulk.getState().run?.state !== "running") break;
    // Thousands of members can come back at once with their lead.
    if (Date.now() - shownAt < 100) continue;
    shownAt = Date.now();
    amend({ outcomes: [...outcomes] });
  }
  amend({ outcomes, state: "ended" });
}

const withTeam = (done: string, count: number): string | undefined =>
  count > 1 ? `${done}, with ${(count - 1).toLocaleString("en-US")} in its team` : undefined;

export const pausing: BulkChange = {
  done: "Paused",
  needless: ({ status }) => status === "paused" && "Already paused",
  apply: async ({ id }) =>
    withTeam("Paused", (await request<{ paused_count: number }>("POST", `/workspaces/${id}/pause`)).paused_count),
};

export const resuming: BulkChange = {
  done: "Resumed",
  needless: ({ status }) => status !== "paused" && "Not paused",
  apply: async ({ id }) =>
    withTeam("Resumed", (await request<{ resumed_count: number }>("POST", `/workspaces/${id}/resume`)).resumed_count),
};
