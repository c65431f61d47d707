import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { isPluginName, PLUGIN_NAME_RULE } from "@flotilla/protocol";
import { Failure, UsageError } from "../../errors.ts";
import { print } from "../../output/print.ts";

function starterFiles(name: string): [path: string, content: string][] {
  const skill = name.toLowerCase().replace(/[._-]+/g, "-");
  const manifest = `name: "${name}"
version: 0.1.0
description: Say what this plugin teaches an agent
tags: []
# With no list, it fits every runtime.
# runtimes: [claude_code]
rules:
  - rules/${skill}.md
skills:
  - "${skill}"
`;
  const skillFile = `---
name: "${skill}"
description: Say what this skill does, and when an agent should use it
---

Write the steps here. An agent reads them when it uses the skill.
`;
  return [
    ["plugin.yaml", manifest],
    [`rules/${skill}.md`, "Write here what an agent should always keep in mind.\n"],
    [`skills/${skill}/SKILL.md`, skillFile],
  ];
}

export async function runInit(dir: string, name = basename(resolve(dir))): Promise<void> {
  if (!isPluginName(name)) throw new UsageError(`a plugin's name ${PLUGIN_NAME_RULE}: give one with --name`);
  const files = starterFiles(name).map(([path, content]) => ({ path: join(dir, path), content }));
  const taken = files.find(({ path }) => existsSync(path));
  if (taken) throw new Failure(`${taken.path} exists already, so nothing was written`);
  for (const { path, content } of files) {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, content, { flag: "wx" });
    print(`Created ${path}`);
  }
}
