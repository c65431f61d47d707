import type { Activity } from "@flotilla/protocol";
import { expect, test } from "vitest";
import { row } from "../../test/fixtures.ts";
import { ApiError } from "../api/request.ts";
import { Feed } from "./feed.ts";

const rows = (from: number, to: number): Activity[] =>
  Array.from({ length: to - from }, (_, i) => row(`r${from + i}`, { created_at: new Date(from + i).toISOString() }));

function feedOver(initial: Activity[]) {
  const server = { log: initial, reads: 0, down: false };
  const feed = new Feed(async ({ since_id, before_ts = "9", limit }) => {
    server.reads++;
    if (server.down) throw new ApiError(0, "unreachable");
    if (!since_id)
      return server.log
        .filter((r) => r.created_at < before_ts)
        .slice(-Number(limit))
        .reverse();
    const cursor = server.log.findIndex(({ id }) => id === since_id);
    if (cursor === -1) throw new ApiError(410, "gone");
    return server.log.slice(cursor + 1).slice(0, Number(limit));
  });
  return { server, feed };
}

test("it pages both ways with each row once, and a burst of events costs one read", async () => {
  const { server, feed } = feedOver(rows(0, 70));
  await feed.refresh();
  server.log = rows(0, 73);
  await Promise.all([feed.refresh(), feed.refresh(), feed.refresh(), feed.loadOlder()]);
  expect(feed.store.getState()).toEqual({ rows: rows(0, 73), hasOlder: false, error: null });
  expect(server.reads).toBe(3);
});

test.each([
  ["far behind", rows(0, 200)],
  ["whose cursor was pruned", rows(100, 200)],
])("a feed %s starts again from the newest page", async (_, log) => {
  const { server, feed } = feedOver(rows(0, 3));
  await feed.refresh();
  server.log = log;
  await feed.refresh();
  expect(feed.store.getState()).toEqual({ rows: rows(150, 200), hasOlder: true, error: null });
});

test("a failed read keeps the rows and says why", async () => {
  const { server, feed } = feedOver(rows(0, 3));
  await feed.refresh();
  server.down = true;
  await feed.refresh();
  expect(feed.store.getState()).toMatchObject({ rows: rows(0, 3), error: "Unreachable." });
});
