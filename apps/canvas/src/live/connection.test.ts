import type { EventFrame, Workspace } from "@flotilla/protocol";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { removed, updated, workspace } from "../../test/fixtures.ts";
import { applyFrames, applySnapshot, emptyFleet } from "../fleet/fleet-state.ts";
import { Connection, type SocketHandlers } from "./connection.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const resync: EventFrame = { event: "RESYNC", workspace_id: "", timestamp: "", payload: {} };

function connect() {
  const seen = { fleet: emptyFleet, downs: 0, probes: 0, ended: false, reachable: true };
  const sockets: SocketHandlers[] = [];
  const lists: ((list: Workspace[]) => void)[] = [];
  new Connection({
    openSocket(handlers) {
      sockets.push(handlers);
      return { close() {} };
    },
    listWorkspaces: () => new Promise((resolve) => lists.push(resolve)),
    async probe() {
      seen.probes++;
      return seen.reachable;
    },
    onSynced(list, frames) {
      seen.fleet = applyFrames(applySnapshot(seen.fleet, list), frames);
    },
    onFrames(frames) {
      seen.fleet = applyFrames(seen.fleet, frames);
    },
    onDown: () => seen.downs++,
    onCredentialEnded() {
      seen.ended = true;
    },
  }).connect();
  async function answer(index: number, list: Workspace[]): Promise<void> {
    lists[index]?.(list);
    await vi.advanceTimersByTimeAsync(100);
  }
  const names = (): string[] => [...seen.fleet.workspaces.values()].map(({ name }) => name);
  return { seen, sockets, answer, names };
}

test("frames that come while the list is read are applied on top of it", async () => {
  const { sockets, answer, names } = connect();
  sockets[0]?.onOpen();
  sockets[0]?.onFrame(removed("lead"));
  sockets[0]?.onFrame(updated(workspace("solo", { name: "renamed" })));
  await vi.advanceTimersByTimeAsync(500);
  await answer(0, [workspace("lead"), workspace("dev", { parent_id: "lead" }), workspace("solo")]);
  expect(names()).toEqual(["renamed"]);
});

test("RESYNC reads the list again, and neither an older list nor an older frame wins over it", async () => {
  const { sockets, answer, names } = connect();
  sockets[0]?.onOpen();
  sockets[0]?.onFrame(updated(workspace("a", { name: "before the gap" })));
  sockets[0]?.onFrame(resync);
  await answer(1, [workspace("a", { name: "now" })]);
  await answer(0, [workspace("stale")]);
  expect(names()).toEqual(["now"]);
});

test("a lost socket is retried, and a failed retry checks the sign-in", async () => {
  const { seen, sockets } = connect();
  sockets[0]?.onClose(1006);
  await vi.advanceTimersByTimeAsync(250);
  expect([sockets.length, seen.downs, seen.probes]).toEqual([2, 1, 0]);
  sockets[1]?.onClose(1006);
  expect(seen.probes).toBe(1);
});

test("close code 4401 ends it for good", async () => {
  const { seen, sockets } = connect();
  sockets[0]?.onClose(4401);
  await vi.advanceTimersByTimeAsync(60_000);
  expect([seen.ended, sockets.length]).toEqual([true, 1]);
});

test("a silent socket is kept while the server answers, and dropped once it does not", async () => {
  const { seen, sockets, answer } = connect();
  sockets[0]?.onOpen();
  await answer(0, []);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(seen.downs).toBe(0);
  seen.reachable = false;
  await vi.advanceTimersByTimeAsync(20_000);
  expect(seen.downs).toBe(1);
});
