import { spawn } from "node:child_process";
import { once } from "node:events";
import { open, readFile } from "node:fs/promises";
import { join } from "node:path";
import { decodeText } from "@flotilla/protocol";
import { PluginError } from "../errors.ts";
import type { Version } from "./store.ts";

const WITHHELD = /^(?:ADMIN_TOKEN|SECRETS_ENCRYPTION_KEY|MOLECULE_WORKSPACES|(?:FLOTILLA|MOLECULE)_\w*TOKEN)$/;
const SHOWN_BYTES = 2000;
/** Ends the whole process group once standard input closes, which it also does when this process is killed. */
const LIFELINE = 'exec 3<&0 </dev/null; (read _ <&3; kill -KILL 0) & exec "$@" 3<&-';

export interface SetupOptions {
  dir: string;
  timeoutSecs: number;
  holdsToken(value: string): boolean;
}

export async function runSetup(
  { files, record }: Version,
  { dir, timeoutSecs, holdsToken }: SetupOptions,
): Promise<void> {
  const inherited = Object.entries(process.env).filter(
    ([key, value = ""]) => !WITHHELD.test(key) && !holdsToken(value),
  );
  const env = {
    ...Object.fromEntries(inherited),
    FLOTILLA_PLUGIN_DIR: files,
    FLOTILLA_PROJECT_DIR: dir,
    FLOTILLA_RUNTIME: record.runtime,
  };
  const command = await commandFor(join(files, "setup.sh"));
  const log = await open(join(files, "../setup.log"), "w+", 0o600);
  try {
    const child = spawn("/bin/sh", ["-c", LIFELINE, "sh", ...command], {
      cwd: files,
      env,
      detached: true,
      stdio: ["pipe", log.fd, log.fd],
    });
    let isLate = false;
    const timer = setTimeout(() => {
      isLate = true;
      child.stdin?.destroy();
      child.kill("SIGKILL");
    }, timeoutSecs * 1000);
    const [code, signal] = await once(child, "exit").finally(() => {
      clearTimeout(timer);
      child.stdin?.destroy();
    });
    if (code === 0) return;
    const position = Math.max((await log.stat()).size - SHOWN_BYTES, 0);
    const { buffer, bytesRead } = await log.read(Buffer.alloc(SHOWN_BYTES), 0, SHOWN_BYTES, position);
    const output = buffer.toString("utf8", 0, bytesRead).trim();
    const how = isLate ? `did not end in ${timeoutSecs} s` : `failed with ${signal ?? `exit code ${code}`}`;
    throw new PluginError(`setup.sh of ${record.name} ${how}${output && `: ${output}`}`);
  } finally {
    await log.close();
  }
}

/** Bash cannot read a script that was saved on Windows, so it is given the text of one instead. */
async function commandFor(script: string): Promise<string[]> {
  const bytes = await readFile(script);
  try {
    const text = decodeText(bytes).replaceAll("\r\n", "\n");
    if (!bytes.equals(Buffer.from(text))) return ["bash", "-c", text, script];
  } catch {
    // It is not all text, as with a script that carries an archive.
  }
  return ["bash", script];
}
