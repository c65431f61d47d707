import { formatFault } from "@flotilla/fleet/yaml";
import { formatBytes } from "@flotilla/protocol";
import { headOf, scriptFault } from "../read/handler-file.ts";
import { type Handler, type Tool, toolLimits } from "../tool.ts";
import { toolFile } from "../tool-files.ts";
import { handlerEnvironment } from "./environment.ts";
import { runInGroup } from "./process-group.ts";

/** Of each stream, in the error of a handler that failed. */
const TAIL_SHOWN = 2000;

/** Runs a handler in a child process, and gives its answer. Aborting `ending` ends it, and is then the error. */
export async function runHandler(
  tool: Tool,
  input: Record<string, unknown>,
  ending: AbortController,
  onLog: (line: string) => void,
): Promise<string> {
  const { handler, timeoutSecs } = tool;
  // It may have been saved again since the folder was read.
  const fault = scriptFault(handler);
  if (fault) throw new Error(formatFault(fault));
  const env = handlerEnvironment(tool, input);
  const isJavaScript = handler.language === "javascript";

  const stop = (reason: string): void => ending.abort(new Error(`the handler ${reason}`));
  const timer = setTimeout(stop, timeoutSecs * 1000, `timed out after ${timeoutSecs} s`);
  const log = lineLog(onLog);
  let [stdout, stderr, bytes] = ["", "", 0];
  let status: number | undefined;
  try {
    status = await runInGroup(commandOf(handler), {
      input: isJavaScript ? JSON.stringify(input) : "",
      env,
      signal: ending.signal,
      onStdout(text) {
        bytes += Buffer.byteLength(text);
        if (bytes <= toolLimits.outputBytes) stdout += text;
        else stop(`wrote more than the limit of ${formatBytes(toolLimits.outputBytes)}`);
      },
      onStderr(text) {
        stderr = (stderr + text).slice(-TAIL_SHOWN);
        log.write(text);
      },
    });
  } finally {
    clearTimeout(timer);
    log.end();
  }
  ending.signal.throwIfAborted();
  if (status === 0) return isJavaScript ? stdout : stdout.replace(/\r?\n$/, "");

  // What a function threw comes in place of its answer.
  if (isJavaScript && stdout) throw new Error(stdout);
  const how = status === undefined ? "was killed" : `exited with code ${status}`;
  const said = [stdout.slice(-TAIL_SHOWN), stderr].map((text) => text.trim().toWellFormed()).filter(Boolean);
  throw new Error(`the handler ${how}${said.length > 0 ? `: ${said.join("\n")}` : ""}`);
}

const quoted = (...words: string[]): string => words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");

/** No input is ever part of it. The interpreter is named, so that a script needs no execute bit. */
function commandOf({ path, language }: Handler): string {
  // The answer has descriptor 3 to itself, and whatever the function or its children print is the log.
  if (language === "javascript") return `exec ${quoted(process.execPath, toolFile("call.cjs"), path)} 3>&1 1>&2`;
  if (language === "python") return `exec python3 ${quoted(path)}`;
  const [, interpreter, argument] = /^#![ \t]*(\S+)[ \t]*(.*)/.exec(headOf(path)) ?? [];
  if (!interpreter) return `exec "$(command -v bash || echo /bin/sh)" ${quoted(path)}`;
  return `exec ${quoted(interpreter, ...(argument ? [argument.trim()] : []), path)}`;
}

/** Passes text on in whole lines, up to the limit of one call. */
function lineLog(onLog: (line: string) => void): { write(text: string): void; end(): void } {
  let [partial, bytes] = ["", 0];
  return {
    write(text) {
      if (bytes > toolLimits.logBytes) return;
      bytes += Buffer.byteLength(text);
      const lines = (partial + text).split(/\r?\n/);
      partial = lines.pop() ?? "";
      for (const line of lines) onLog(line);
    },
    end() {
      if (partial) onLog(partial);
      if (bytes > toolLimits.logBytes) onLog(`the log is cut after ${formatBytes(toolLimits.logBytes)}`);
    },
  };
}
