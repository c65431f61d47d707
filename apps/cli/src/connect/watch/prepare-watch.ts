import type { Agent, Handler } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import { remark } from "../../output/print.ts";
import { counted } from "../../output/wording.ts";
import { Globs } from "./globs.ts";
import { Waker } from "./waker.ts";
import { watchFiles } from "./watch-files.ts";

export interface Watch {
  around(handler: Handler): Handler;
  close(): Promise<void>;
}

/** Checks the globs of `--watch` now, and gives the function that starts to watch for an agent. */
export function prepareWatch(texts: readonly string[]): (agent: Agent) => Promise<Watch> {
  const globs = new Globs(texts, process.cwd());
  const warn = (message: string): void => remark(`flotilla: ${message}`);
  return async (agent) => {
    if (globs.namesOnlyFiles)
      remark(
        `Watching ${counted(texts.length, "file")} by name. If the shell expanded a glob, quote it, or new files go unseen.`,
      );
    const waker = new Waker(agent, warn);
    const told = new Set<unknown>();
    const stop = await watchFiles(globs, {
      onChange: (path, change, at) => waker.note(globs.shown(path), change, at),
      onError(error) {
        // A system that has run out of watches says so for every further file.
        const { code } = error as NodeJS.ErrnoException;
        if (!told.has(code)) warn(`some files cannot be watched: ${messageOf(error)}`);
        told.add(code);
      },
    });
    return {
      around: (handler) => waker.around(handler),
      close() {
        waker.close();
        return stop();
      },
    };
  };
}
