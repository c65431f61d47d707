import { z } from "zod";

export const TaskState = z.enum([
  "submitted",
  "working",
  "input-required",
  "completed",
  "failed",
  "canceled",
  "rejected",
]);
export type TaskState = z.infer<typeof TaskState>;

/** Who a message is from: a person, another agent, an outside A2A client, the platform, or a finished task. */
export const MessageKind = z.enum(["canvas_user", "peer_agent", "external", "trigger", "result"]);
export type MessageKind = z.infer<typeof MessageKind>;
