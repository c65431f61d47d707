import type { Activity } from "@flotilla/protocol";
import { create } from "zustand";
import type { Part } from "./content.ts";
import { isRowOf, type Outgoing } from "./turns.ts";

/** A file in the composer: being stored while it has neither `part` nor `failure`. */
export interface Attached {
  id: string;
  name: string;
  size: number;
  part?: Part;
  failure?: string;
}

export interface Chat {
  draft: string;
  attached: readonly Attached[];
  outbox: readonly Outgoing[];
  /** A new conversation that has no message yet. Without one, a message continues the latest. */
  freshContextId?: string;
}

const UNTOUCHED: Chat = { draft: "", attached: [], outbox: [] };

/** Kept outside the panel, so that drafts and messages in flight outlive a change of tab or agent. */
const useChats = create<Readonly<Record<string, Chat>>>(() => ({}));

export const chatOf = (id: string): Chat => useChats.getState()[id] ?? UNTOUCHED;

export const useChat = <Key extends keyof Chat>(id: string, key: Key): Chat[Key] =>
  useChats((chats) => (chats[id] ?? UNTOUCHED)[key]);

export const changeChat = (id: string, change: Partial<Chat>): void =>
  useChats.setState({ [id]: { ...chatOf(id), ...change } });

/** A version 4 UUID. `crypto.randomUUID` is missing on plain HTTP away from localhost. */
export function newId(): string {
  const digit = (): number => (crypto.getRandomValues(new Uint8Array(1))[0] ?? 0) % 16;
  return "xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g, (slot) =>
    (slot === "x" ? digit() : 8 + (digit() % 4)).toString(16),
  );
}

export const startConversation = (id: string): void => changeChat(id, { freshContextId: newId() });

export function forgetOutgoing(id: string, isDone: (sent: Outgoing) => boolean): void {
  const { outbox } = chatOf(id);
  if (outbox.some(isDone)) changeChat(id, { outbox: outbox.filter((sent) => !isDone(sent)) });
}

/** Drops the stand-ins whose rows have arrived, or they would return once those rows are out of the window. */
export const forgetLogged = (id: string, rows: readonly Activity[]): void =>
  forgetOutgoing(id, (sent) => rows.some((row) => isRowOf(row, sent)));
