import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readTools } from "./read/read-tools.ts";
import { type Language, TOOL_NAME, TOOL_NAME_RULE } from "./tool.ts";
import { toolFile } from "./tool-files.ts";

const HANDLERS: Record<Language, { fileOf(stem: string): string; text: string }> = {
  javascript: {
    fileOf: (stem) => `${stem}.js`,
    text: `module.exports = async (input, { env, log, fetch }) => {
  log("called with", input);
  return "You said: " + input.message;
};
`,
  },
  python: {
    // A plain random.py or json.py would hide Python's own from every handler beside it.
    fileOf: (stem) => `${stem.replaceAll("-", "_")}_tool.py`,
    text: `import json
import os

params = json.loads(os.environ["EXTENSION_INPUT"])
print("You said: " + params["message"])
`,
  },
  shell: {
    fileOf: (stem) => `${stem}.sh`,
    text: `#!/bin/sh
set -eu
printf 'You said: %s\\n' "$MESSAGE"
`,
  },
};

const definition = (name: string, handler: string): string => `name: "${name}"
description: Repeats a message. Say here what the tool does, and when a model should use it.
handler: ${handler}
schema:
  type: object
  properties:
    message:
      type: string
      description: The text to repeat
  required: [message]
`;

/** Writes the starter tools. One whose name or file is taken is left out whole, so that no two halves are mixed. */
export function initTools(dir: string): { written: string[]; kept: string[] } {
  const { tools } = readTools(dir);
  const written: string[] = [];
  const kept: string[] = [];
  const starter = (path: string): string => readFileSync(toolFile(`starter/${path}`), "utf8");
  for (const file of readdirSync(toolFile("starter/tools")).sort()) {
    const paths = [`handlers/${file.replace(/yaml$/, "js")}`, `tools/${file}`];
    const [, name = ""] = /^name: (.*)/.exec(starter(`tools/${file}`)) ?? [];
    if (tools.has(name) || paths.some((path) => existsSync(join(dir, path)))) kept.push(name);
    else written.push(...paths.map((path) => writeNew(join(dir, path), starter(path))));
  }
  return { written, kept };
}

/** Writes a tool that works as it is, and gives its files. */
export function createTool(dir: string, name: string, language: Language): string[] {
  if (!TOOL_NAME.test(name)) throw new Error(`a tool's name must be ${TOOL_NAME_RULE}, as in WordCount`);
  const stem = name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "-").toLowerCase();
  const { fileOf, text } = HANDLERS[language];
  const handler = `handlers/${fileOf(stem)}`;
  const [yamlPath, handlerPath] = [join(dir, "tools", `${stem}.yaml`), join(dir, handler)];
  const taken = [yamlPath, handlerPath].find((path) => existsSync(path));
  if (taken) throw new Error(`${taken} exists already: choose another name, or remove it`);
  if (readTools(dir).tools.has(name)) throw new Error(`a tool called ${name} exists already: choose another name`);
  return [writeNew(handlerPath, text), writeNew(yamlPath, definition(name, handler))];
}

function writeNew(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text, { flag: "wx" });
  return path;
}
