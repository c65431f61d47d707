import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { decodeText, formatBytes } from "@flotilla/protocol";

const INTERRUPTED = 130;

export async function readStdin(maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`standard input is over the limit of ${formatBytes(maxBytes)}`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Standard input, without the one line break that `echo` and editors end it with. */
export async function readStdinText(maxBytes: number): Promise<string> {
  const bytes = await readStdin(maxBytes);
  try {
    return decodeText(bytes).replace(/\r?\n$/, "");
  } catch {
    throw new Error("standard input is not UTF-8 or UTF-16 text: convert it, or encode it with `base64`");
  }
}

/** A value that must not be seen: from a pipe, or from a prompt that does not echo. */
export function readHidden(prompt: string, maxBytes: number): Promise<string> {
  return process.stdin.isTTY
    ? ask(prompt, new Writable({ write: (_chunk, _, done) => done() }))
    : readStdinText(maxBytes);
}

export async function confirm(question: string): Promise<boolean> {
  return /^y(?:es)?$/i.test((await ask(`${question} [y/N] `)).trim());
}

/** With an `echo` of our own the terminal is raw, and what is typed goes only there. */
function ask(prompt: string, echo?: Writable): Promise<string> {
  const reader = createInterface({ input: process.stdin, output: echo, terminal: echo !== undefined, historySize: 0 });
  process.stderr.write(prompt);
  const lines: string[] = [];
  return new Promise((resolve, reject) => {
    reader.on("line", (line) => {
      // The rest of a paste arrives in the same chunk, and must not be left for the shell to run.
      if (lines.push(line) === 1) setImmediate(() => reader.close());
    });
    reader.on("SIGINT", () => {
      reader.close();
      process.exit(INTERRUPTED);
    });
    reader.on("close", () => {
      if (echo) process.stderr.write("\n");
      const [first = "", ...rest] = lines;
      if (first && [...rest, reader.line].some(Boolean))
        reject(new Error("that was several lines: pipe them in instead"));
      else resolve(first);
    });
  });
}
