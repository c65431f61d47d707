import { expect, test } from "vitest";
import { removed, updated, workspace } from "../../test/fixtures.ts";
import { applyFrames, applySnapshot, emptyFleet } from "../fleet/fleet-state.ts";
import { readPlace } from "../shell/address.ts";
import { arrangeRows, holdRows } from "./rows.ts";

const fleet = applySnapshot(emptyFleet, [
  workspace("w10", { current_task: "Reading mail", queue_depth: 5 }),
  workspace("w9", { status: "offline", last_seen_at: "2026-01-01T00:00:00Z", current_task: "A stale task" }),
  workspace("lead", { role: "Mail room" }),
  workspace("stuck", { parent_id: "lead", status: "awaiting_agent", queue_depth: 2 }),
  workspace("asks", { parent_id: "stuck", pending_approvals: 1 }),
  workspace("broke", { status: "failed", runtime: "docker" }),
]);
const rows = (query: string, from = fleet) => arrangeRows(from, readPlace(query, "table"));
const words = (list) => list.map((row) => (row.title ? `[${row.title}]` : row)).join(" ");

test.each([
  ["", "asks broke stuck lead w9 w10"],
  ["sort=name&order=reversed", "w10 w9 stuck lead broke asks"],
  ["sort=status", "broke w9 stuck w10 asks lead"],
  ["sort=team", "stuck asks broke lead w9 w10"],
  ["sort=runtime&order=reversed", "asks lead stuck w9 w10 broke"],
  ["sort=task", "w10 asks broke lead stuck w9"],
  ["sort=queued", "w10 stuck asks broke lead w9"],
  ["sort=seen", "asks lead w10 w9 broke stuck"],
  ["filter=attention", "asks broke stuck"],
  ["q=MAIL", "lead w10"],
  ["q=mail+room&filter=online", "lead"],
  ["team=stuck", "asks stuck"],
  ["group=team", "[lead / stuck] asks stuck [No team] broke w9 w10 [lead] lead"],
])("?%s", (query, expected) => {
  expect(words(rows(query))).toBe(expected);
});

test("held rows keep their places whoever fails, leaves or joins", () => {
  const next = applyFrames(fleet, [
    updated(workspace("w10", { status: "failed" })),
    removed("broke"),
    updated(workspace("a")),
  ]);
  expect(words(holdRows(rows(""), rows("", next)))).toBe("asks broke stuck lead w9 w10 a");
  expect(words(holdRows(rows("group=team"), rows("group=team", next)))).toBe(words(rows("group=team")));
});
