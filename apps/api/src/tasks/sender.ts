import type { Principal } from "../auth/principal.ts";
import type { Sender } from "./steps/accept-message.ts";

/** Who a message is from. `actingAs` counts only for an admin; for anyone else the token decides. */
export function senderOf(principal: Principal, actingAs: string | undefined): Sender {
  if (principal.role === "caller" && principal.token) {
    const { id, name, prefix } = principal.token;
    return { kind: "external", caller: `token:${id}`, source_id: null, sender_label: name ?? `token ${prefix}` };
  }
  const workspaceId = principal.workspaceId ?? actingAs;
  if (workspaceId) return { kind: "peer_agent", caller: `workspace:${workspaceId}`, source_id: workspaceId };
  return { kind: "canvas_user", caller: "canvas", source_id: null };
}
