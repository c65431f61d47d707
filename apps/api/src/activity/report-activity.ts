import { type ReportActivity, reportableActivityTypes } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { AppError, workspaceNotFound } from "../errors.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { RecordActivity } from "../tasks/steps/record-activity.ts";

export async function recordOwnActivity(ctx: Ctx, step: RecordActivity): Promise<void> {
  const { workspace_id, request_body = "", response_body = "", summary = "" } = step.entry;
  const scope = {
    orgId: ctx.orgId,
    feeds: [workspace_id],
    bytes: request_body.length + response_body.length + summary.length,
  };
  if (!(await ctx.app.commit("record", scope, step))) throw workspaceNotFound();
}

const asBody = (value: unknown): string | undefined =>
  value === undefined || value === null ? undefined : stringifyExact(value);

export function reportActivity(ctx: Ctx, id: string, report: ReportActivity): Promise<void> {
  const {
    activity_type,
    source_id,
    target_id,
    metadata,
    request_body,
    response_body,
    status = "ok",
    ...details
  } = report;
  if (!reportableActivityTypes.some((type) => type === activity_type)) {
    throw new AppError("invalid_request", `invalid activity_type; use one of: ${reportableActivityTypes.join(", ")}`, {
      extra: { field: "activity_type" },
    });
  }
  if (source_id !== undefined && source_id.toLowerCase() !== id) {
    throw new AppError("forbidden", "source_id must be the workspace's own id, or left out");
  }
  return recordOwnActivity(ctx, {
    entry: {
      ...details,
      workspace_id: id,
      activity_type,
      status,
      source_id: id,
      target_id,
      request_body: asBody(request_body ?? metadata),
      response_body: asBody(response_body),
      in_inbox: activity_type === "a2a_receive" && (target_id ?? id) === id,
    },
  });
}
