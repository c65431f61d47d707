import type { A2aVersion, AgentProfile } from "@flotilla/protocol";
import type { CarriedHeaders } from "../a2a/headers.ts";
import type { TaskKey } from "../tasks/commit.ts";
import type { Door } from "../tasks/steps/accept-message.ts";

/** A task that this replica has claimed, and where and how to push it. */
export interface PushOrder extends TaskKey {
  caller: string;
  door: Door;
  headers: CarriedHeaders | null;
  remoteTaskId: string | null;
  remoteContextId: string | null;
  remoteVersion: A2aVersion | null;
  url: string;
  agentAuth: string | null;
  profile: AgentProfile | null;
  /** Its agent sends no heartbeats, so an answer should be noted as a sign of life. */
  sightingDue: boolean;
}

export type PushFailureCode =
  | "agent_address_refused"
  | "agent_unreachable"
  | "agent_timeout"
  | "agent_broke_off"
  | "secret_unreadable"
  | "platform_unavailable"
  | "workspace_removed"
  | "canceled";

/** A push that ended without an answer. */
export class PushFailure extends Error {
  constructor(
    readonly code: PushFailureCode,
    reason: string,
  ) {
    super(reason);
  }
}
