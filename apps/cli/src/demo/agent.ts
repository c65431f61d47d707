import { setTimeout as sleep } from "node:timers/promises";
import { cutText } from "@flotilla/protocol";
import type { Agent, Handler, RunOptions, Task } from "@flotilla/sdk";
import type { Character } from "./roster.ts";
import { sceneByRequest } from "./stories.ts";

const QUOTED_CHARACTERS = 200;
const THINK_MS = 900;
const WORD_MS = 70;
const RESUME_CHECK_MS = 1000;

/** Plays a character until the signal aborts, or a visitor deletes it or revokes its token. It sits out a pause. */
export async function play(
  agent: Agent,
  character: Character,
  options: RunOptions & { signal: AbortSignal },
): Promise<void> {
  const { name, job, mode } = character;
  const { signal } = options;
  const handler = handlerOf(agent, character);
  const card = {
    name,
    description: `${job}. A scripted demo agent, with no model behind it.`,
    skills: [{ id: name.toLowerCase(), name: job }],
  };
  const settings = { ...options, card, graceSecs: 0, concurrency: 16 };
  while ((await (mode === "push" ? agent.serve(handler, settings) : agent.run(handler, settings))) === "paused") {
    let standing = await agent.standing({ signal });
    while (standing === "paused") {
      await sleep(RESUME_CHECK_MS, undefined, { signal });
      standing = await agent.standing({ signal });
    }
    if (standing !== "active") return;
  }
}

/** A visitor may have moved, paused or deleted any of them. */
export async function isAtWork(agent: Agent, teammate: string): Promise<boolean> {
  const peers = await agent.peers();
  return peers.some(({ name, status }) => name === teammate && status === "online");
}

const handlerOf =
  (agent: Agent, { name, job, mode }: Character): Handler =>
  async (task) => {
    const scene = task.kind === "peer_agent" ? sceneByRequest.get(task.text) : undefined;
    if (!scene) {
      const route = mode === "push" ? "was pushed to my HTTP server" : "reached me when I polled my inbox";
      const answer =
        `I am the ${name}, a scripted demo agent with no model behind me. ` +
        `Your message "${cutText(task.text, QUOTED_CHARACTERS)}" ${route}. My job: ${job.toLowerCase()}.`;
      // A whole answer is the simpler one to read for someone who tries a pushed agent with curl.
      return mode === "push" ? answer : type(task, answer, WORD_MS / 2);
    }
    await task.progress(scene.doing);
    await sleep(THINK_MS, undefined, { signal: task.signal });
    for (const { to, request } of scene.asks ?? []) {
      if (await isAtWork(agent, to)) await task.send(to, request).catch(() => {});
    }
    return type(task, scene.answer, WORD_MS);
  };

async function type(task: Task, text: string, wordMs: number): Promise<undefined> {
  for (const word of text.split(/(?<= )/)) {
    void task.stream(word);
    await sleep(wordMs, undefined, { signal: task.signal });
  }
}
