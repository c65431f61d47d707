import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { openToolFolder, type ToolFolderOptions } from "../src/index.ts";

type Files = Record<string, string | Buffer>;

export const yaml = (name: string, handler: string, rest = ""): string =>
  `name: ${name}\ndescription: Does a thing\nhandler: ${handler}\n${rest}`;

/** An open folder of these files, at a path that a shell would trip over. */
export async function folderOf(files: Files | ((dir: string) => unknown), options: ToolFolderOptions = {}) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "it's $my #tools ")));
  const write = (path: string, content: string | Buffer): void => {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), content);
  };
  if (typeof files === "function") files(dir);
  else for (const [path, content] of Object.entries(files)) write(path, content);
  const logs: string[] = [];
  const folder = await openToolFolder(dir, { onLog: (line) => logs.push(line), ...options });
  onTestFinished(async () => {
    await folder.close();
    rmSync(dir, { recursive: true });
  });
  return {
    ...folder,
    dir,
    logs,
    write,
    names: () => folder.list().map(({ name }) => name),
    /** A result's text, which starts with "Error: " exactly when the call failed. */
    async text(name: string, input: unknown = {}, signal?: AbortSignal): Promise<string> {
      const result = await folder.call(name, input, signal);
      if (!result) throw new Error(`no tool ${name}: ${JSON.stringify(folder.faults())}`);
      const [{ text }] = result.content;
      if (text.startsWith("Error: ") !== (result.isError === true)) throw new Error(`isError is wrong for: ${text}`);
      return text;
    },
  };
}

/** A folder with the one tool `T`. */
export const toolOf = (handler: string, source: string, rest = "", others: Files = {}) =>
  folderOf({ "tools/t.yaml": yaml("T", handler, rest), [`handlers/${handler}`]: source, ...others });
