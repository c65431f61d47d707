import type { EventFrame } from "@flotilla/protocol";
import { isAdmin, type Principal } from "../auth/principal.ts";
import { readdressCard } from "../cards/build-card.ts";
import { mayReach, type Position } from "../workspaces/reach.ts";
import { type LoadedWorkspace, peerView, workspaceView } from "../workspaces/workspace-view.ts";

export interface Subscriber {
  readonly principal: Principal;
  /** Only this workspace's events. */
  readonly only?: string;
  /** Also wants the whole workspace after any visible change to it. */
  readonly followsWorkspaces?: boolean;
  send(frame: EventFrame): void;
}

/** A frame, with the workspace that it is about as that stands now. */
export interface Notice {
  frame: EventFrame;
  about: LoadedWorkspace;
  followersOnly?: true;
}

/** An agent's own address is for admins. */
export function withoutAddress<Payload extends object>(payload: Payload): Omit<Payload, "url"> {
  const { url: _url, ...rest } = payload as Payload & { url?: string };
  return rest;
}

const isPublicToPeers = ({ event }: EventFrame): boolean =>
  event.startsWith("WORKSPACE_") || event === "AGENT_CARD_UPDATED";

/** The frame as this subscriber may see it, or nothing. `position` is that of the subscriber's own workspace. */
export function frameFor(
  subscriber: Subscriber,
  notice: Notice,
  position: Position | undefined,
  publicUrl: string,
): EventFrame | undefined {
  const { principal, only, followsWorkspaces } = subscriber;
  const { frame, about } = notice;
  if ((notice.followersOnly && !followsWorkspaces) || (only && only !== frame.workspace_id)) return undefined;
  if (isAdmin(principal)) return frame;
  if (about.enrolling) return undefined;

  const isPeer = principal.role === "workspace" && principal.workspaceId !== frame.workspace_id;
  if (isPeer && !(isPublicToPeers(frame) && position && mayReach(position, about.row))) return undefined;
  if (frame.event === "WORKSPACE_ONLINE" || frame.event === "AGENT_CARD_UPDATED") {
    const { agent_card: card } = frame.payload;
    const agent_card = isPeer ? readdressCard(card, publicUrl, frame.workspace_id) : card;
    return { ...frame, payload: { ...withoutAddress(frame.payload), agent_card } } as EventFrame;
  }
  if (frame.event !== "WORKSPACE_UPDATED") return frame;
  return { ...frame, payload: isPeer ? peerView(about, false, publicUrl) : workspaceView(about, false) } as EventFrame;
}
