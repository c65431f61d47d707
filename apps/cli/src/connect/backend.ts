import type { Agent, Reply, Task } from "@flotilla/sdk";

/** Does one task. `signal` aborts when it is canceled, given back or out of time, and its reason says which. */
export type Work = (task: Task, signal: AbortSignal) => Promise<Reply | undefined>;

/** Who `connect` is on the platform. */
export interface Identity {
  url: string;
  workspaceId: string;
  /** Absent when the SDK has it cached, or is about to enrol. */
  token?: string;
  /** The credential that made the workspace, known here only so that it can be withheld. */
  adminToken?: string;
}

/** What answers the messages. */
export interface Backend {
  card: Record<string, unknown>;
  start(agent: Agent, identity: Identity): Work;
  /** Called once the agent is registered. It never rejects. */
  ready?(agent: Agent, identity: Identity): Promise<void>;
  close?(): Promise<void>;
}
