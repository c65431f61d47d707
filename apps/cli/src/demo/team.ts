import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Admin, Agent, FlotillaError } from "@flotilla/sdk";
import { isAtWork, play } from "./agent.ts";
import { roster } from "./roster.ts";
import { type Story, stories } from "./stories.ts";

/** A little shorter than most stories, so that something is nearly always happening, but not everywhere. */
const STORY_EVERY_MS = 4000;

export interface TeamOptions {
  url: string;
  adminToken: string;
  /** Whether the server may deliver to loopback. If not, every agent polls. */
  canPush: boolean;
  heartbeatMs: number;
  onError(error: unknown): void;
}

/** Creates the roster's workspaces and brings their agents online. Returns the function that stops them. */
export async function startTeam(options: TeamOptions): Promise<() => Promise<void>> {
  const { url, canPush, heartbeatMs } = options;
  const stopping = new AbortController();
  const { signal } = stopping;
  setMaxListeners(0, signal);
  const onError = (error: unknown): void => void (signal.aborted || options.onError(error));
  const admin = new Admin({ url, token: options.adminToken });
  const agents = new Map<string, Agent>();
  const running: Promise<void>[] = [];

  const stop = async (): Promise<void> => {
    stopping.abort();
    await Promise.all(running);
  };

  try {
    for (const character of roster) {
      const { id, connection } = await admin.createWorkspace({
        name: character.name,
        role: `${character.job} (scripted)`,
        external: true,
        parent_id: character.parent && agents.get(character.parent)?.id,
        canvas: character.canvas,
      });
      const agent = new Agent({ url, workspaceId: id, token: connection?.auth_token, retrySecs: 1 });
      agents.set(character.name, agent);
      await new Promise<void>((onReady, reject) => {
        const settings = { signal, onReady, onWarning: onError, heartbeatSecs: heartbeatMs / 1000 };
        const playing = play(agent, canPush ? character : { ...character, mode: "poll" }, settings);
        playing.then(onReady, reject);
        running.push(playing.catch(onError));
      });
    }
  } catch (error) {
    await stop();
    throw error;
  }

  async function tellStories(): Promise<void> {
    for (;;) {
      for (const story of stories) {
        const sender = agents.get(story.from);
        // A refusal or a failed task is a visitor's doing, and shows on the canvas.
        if (sender) begin(story, sender, signal).catch((error) => error instanceof FlotillaError || onError(error));
        await sleep(STORY_EVERY_MS, undefined, { signal });
      }
    }
  }
  running.push(tellStories().catch(onError));
  return stop;
}

async function begin({ to, request, delegated }: Story, sender: Agent, signal: AbortSignal): Promise<void> {
  if ((await sender.standing({ signal })) !== "active" || !(await isAtWork(sender, to))) return;
  await (delegated ? sender.delegate(to, request) : sender.send(to, request, { signal }));
}
