import { expect, test } from "vitest";
import { updated, workspace } from "../../test/fixtures.ts";
import { newsIn, tellNews } from "./news.ts";

test("a batch tells of approvals and new failures, and nothing else", () => {
  const task = (state: string, id: string) => ({
    event: "TASK_STATE",
    workspace_id: id,
    payload: { state, target_id: id },
  });
  const frames = [
    { event: "WORKSPACE_HEARTBEAT", workspace_id: "Ada", payload: {} },
    { event: "APPROVAL_REQUESTED", workspace_id: "Ada", payload: {} },
    { event: "APPROVAL_REQUESTED", workspace_id: "Bo", payload: {} },
    updated(workspace("Known", { status: "degraded" })),
    updated(workspace("Cy", { status: "failed" })),
    task("completed", "Ada"),
    ...[..."abcdd"].map((id) => task("failed", id)),
  ];
  const news = frames.flatMap((frame) => newsIn(frame, (id) => id === "Known") ?? []);
  expect(tellNews(news, (id) => id)).toBe(
    "Approval asked by Ada and Bo. Trouble reported by Cy. 5 tasks failed at 4 agents.",
  );
});
