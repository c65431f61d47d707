import { statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import type { Fault } from "@flotilla/fleet/yaml";
import { type Reading, readTools } from "./read/read-tools.ts";
import { checkInput } from "./run/check-input.ts";
import { runHandler } from "./run/run-handler.ts";
import { type Tool, type ToolListing, type ToolResult, toolLimits } from "./tool.ts";

const LOOK_EVERY_MS = 300;

export interface ToolFolderOptions {
  /** Read the files again when they change. */
  watch?: boolean;
  /** `list()` or `faults()` now gives something else. */
  onChange?(): void;
  /** A line that a handler logged, after its tool's name. */
  onLog?(line: string): void;
}

export interface ToolFolder {
  list(): ToolListing[];
  /** Why some files are not in the list. */
  faults(): Fault[];
  /** Gives nothing for a name that it does not have, and never rejects. */
  call(name: string, input: unknown, signal?: AbortSignal): Promise<ToolResult> | undefined;
  /** Stops watching, and ends the handlers that still run. */
  close(): Promise<void>;
}

/**
 * The tools that `<dir>/tools/*.yaml` describe.
 * @example
 * const folder = await openToolFolder(".");
 * const result = await folder.call("Dice", { sides: 20 });
 */
export async function openToolFolder(dir: string, options: ToolFolderOptions = {}): Promise<ToolFolder> {
  requireTools(dir);
  let reading = readTools(dir);
  const running = new Map<AbortController, Promise<unknown>>();
  let closed = false;

  // Looking, unlike the system's notices, also follows links, network drives and a folder that is swapped whole.
  let seen = "";
  const look = (): void => {
    const stamps = reading.paths.map(stampOf).join();
    if (stamps === seen) return;
    seen = stamps;
    const before = outline(reading);
    reading = readTools(dir);
    if (outline(reading) !== before) options.onChange?.();
  };
  const watch = options.watch ? setInterval(look, LOOK_EVERY_MS).unref() : undefined;

  async function call(tool: Tool, given: unknown, signal?: AbortSignal): Promise<ToolResult> {
    const ending = new AbortController();
    const cancel = (): void => ending.abort(new Error("the call was cancelled"));
    signal?.addEventListener("abort", cancel);
    try {
      if (signal?.aborted || closed) cancel();
      if (running.size >= toolLimits.callsAtOnce) {
        throw new Error(`${toolLimits.callsAtOnce} calls are running already: try again when one has ended`);
      }
      const onLog = (line: string): void => options.onLog?.(`${tool.name}: ${line}`);
      const run = runHandler(tool, checkInput(tool, given), ending, onLog);
      running.set(ending, run);
      return { content: [{ type: "text", text: await run }] };
    } catch (error) {
      return { content: [{ type: "text", text: `Error: ${(error as Error).message}` }], isError: true };
    } finally {
      running.delete(ending);
      signal?.removeEventListener("abort", cancel);
    }
  }

  return {
    list: () => listingsOf(reading),
    faults: () => reading.faults,
    call(name, input, signal) {
      const tool = reading.tools.get(name);
      return tool && call(tool, input ?? {}, signal);
    },
    async close() {
      closed = true;
      clearInterval(watch);
      for (const ending of running.keys()) ending.abort(new Error("the tools are shutting down"));
      await Promise.allSettled(running.values());
    },
  };
}

function requireTools(dir: string): void {
  const tools = join(dir, "tools");
  try {
    if (statSync(tools).isDirectory()) return;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EACCES") throw new Error(`${tools} cannot be read (EACCES)`);
  }
  const fix =
    basename(resolve(dir)) === "tools"
      ? `name the folder that holds tools/ and handlers/, such as ${dirname(resolve(dir))}`
      : "name the folder that holds tools/ and handlers/, or make them with `flotilla tools init`";
  throw new Error(`there is no folder ${resolve(tools)}: ${fix}`);
}

const listingsOf = ({ tools }: Reading): ToolListing[] =>
  [...tools.values()].map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));

const outline = (reading: Reading): string => JSON.stringify([listingsOf(reading), reading.faults]);

function stampOf(path: string): string {
  try {
    const { ino, size, ctimeMs } = statSync(path);
    return `${ino} ${size} ${ctimeMs}`;
  } catch {
    return "none";
  }
}
