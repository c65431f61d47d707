import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Fault } from "@flotilla/fleet/yaml";
import { type Tool, toolLimits } from "../tool.ts";
import { readTool } from "./read-tool.ts";

/** Names that start with a dot are editors' locks and macOS's attribute files. */
const TOOL_FILE = /^[^.].*\.ya?ml$/i;

export interface Reading {
  tools: Map<string, Tool>;
  faults: Fault[];
  /** Every path that was looked at, there or not. While none changes, neither does the reading. */
  paths: string[];
}

/** Reads each file by itself, so that a broken one costs only its own tool. Never throws. */
export function readTools(dir: string): Reading {
  const folder = join(dir, "tools");
  const reading: Reading = { tools: new Map(), faults: [], paths: [folder] };
  const { tools, faults, paths } = reading;
  const definedIn = new Map<string, string>();

  const trying = (file: string, work: () => void): void => {
    try {
      work();
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      const fix = code ? ": check that it is there, and its permissions" : "";
      faults.push({ file, line: 1, problem: `this cannot be read (${code ?? message})${fix}` });
    }
  };

  const add = (file: string): void => {
    paths.push(file);
    const read = readTool(dir, file, paths);
    if (Array.isArray(read)) return void faults.push(...read);
    const { tool, nameLine: line } = read;
    const first = definedIn.get(tool.name);
    if (first) return void faults.push({ file, line, problem: `${first} already has ${tool.name}: rename one` });
    definedIn.set(tool.name, file);
    tools.set(tool.name, tool);
  };

  trying(folder, () => {
    const names = readdirSync(folder).filter((name) => TOOL_FILE.test(name));
    const files = names.sort().map((name) => join(folder, name));
    for (const file of files.slice(0, toolLimits.files)) trying(file, () => add(file));
    const file = files[toolLimits.files];
    const problem = `only ${toolLimits.files} files are read: move this one and those after it to another folder`;
    if (file) faults.push({ file, line: 1, problem });
  });
  return reading;
}
