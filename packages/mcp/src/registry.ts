import type { AgentContext } from "./context.ts";
import type { Tool } from "./tool.ts";
import { requestApproval } from "./tools/approval.ts";
import { checkTaskStatus, delegateTask, delegateTaskAsync } from "./tools/delegation.ts";
import { inboxPeek, inboxPop, reply, waitForMessage } from "./tools/inbox.ts";
import { commitMemory, recallMemory } from "./tools/memory.ts";
import { chatHistory, getWorkspaceInfo, listPeers } from "./tools/peers.ts";
import { cancelSchedule, followUp, listSchedules, setSchedule } from "./tools/schedules.ts";
import { sendMessageToUser } from "./tools/user.ts";

/** Every tool that an agent has. Tool lists, the instructions and the manual's table are all made from this list. */
export const agentTools: readonly Tool<AgentContext>[] = [
  waitForMessage,
  inboxPeek,
  reply,
  inboxPop,
  listPeers,
  getWorkspaceInfo,
  delegateTask,
  delegateTaskAsync,
  checkTaskStatus,
  chatHistory,
  sendMessageToUser,
  requestApproval,
  commitMemory,
  recallMemory,
  listSchedules,
  setSchedule,
  cancelSchedule,
  followUp,
];
