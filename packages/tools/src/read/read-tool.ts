import { dirname, join, resolve } from "node:path";
import { type Fault, isNothing, locate, type Mapping, type Path, readYaml } from "@flotilla/fleet/yaml";
import { formatBytes, isRecord } from "@flotilla/protocol";
import { variableProblems } from "../run/environment.ts";
import { type Handler, TOOL_NAME, TOOL_NAME_RULE, type Tool, toolLimits } from "../tool.ts";
import { isFile, languageOf, scriptFault } from "./handler-file.ts";
import { type Complain, readSchema } from "./read-schema.ts";

const EXAMPLES = { name: "WordCount", description: "Counts the words in a text", handler: "handlers/word-count.js" };
const MEANT_AS_SCHEMA = /^(?:parameters|params|arguments|args|inputs?|input_?schema|properties|required|sc?h?ema?s?)$/i;

/** One tool's file, or all that is wrong with it. The places where its handler may be are added to `paths`. */
export function readTool(dir: string, file: string, paths: string[]): { tool: Tool; nameLine: number } | Fault[] {
  const read = readYaml(dir, file, "tool");
  if (Array.isArray(read)) return read;
  const { tree, json } = read;
  if (tree.kind !== "mapping" || !isRecord(json)) {
    const found = isNothing(tree) ? "the file is empty" : "a file describes one tool";
    return [
      { ...tree.at, problem: `${found}: give it the keys \`name\`, \`description\`, \`handler\` and \`schema\`` },
    ];
  }

  const faults: Fault[] = [];
  const lineOf = (path: Path): number => locate(tree, path).at.line;
  const complain: Complain = (path, problem) => void faults.push({ file, line: lineOf(path), problem });

  const name = textOf(tree, "name", complain);
  if (name && !TOOL_NAME.test(name)) complain(["name"], `a name must be ${TOOL_NAME_RULE}, as in ${EXAMPLES.name}`);
  const description = textOf(tree, "description", complain);
  const timeoutSecs = timeoutOf(json.timeout, complain);

  const named = textOf(tree, "handler", complain);
  const handler = named ? findHandler(named, [dir, join(dir, "handlers"), dirname(file)], paths, complain) : undefined;
  const unrunnable = handler && scriptFault(handler);
  if (unrunnable) faults.push(unrunnable);

  // Other keys are left for other programs that read these files.
  const misnamed =
    json.schema == null && Object.keys(json).find((key) => key !== "schema" && MEANT_AS_SCHEMA.test(key));
  if (misnamed) complain([misnamed], `${misnamed} is not read: put the parameters under \`schema\`, in \`properties\``);

  if (Buffer.byteLength(JSON.stringify([description, json.schema])) > toolLimits.listingBytes) {
    complain(["schema"], `the description and schema are over ${formatBytes(toolLimits.listingBytes)}: shorten them`);
    return faults;
  }
  const schema = readSchema(json.schema, (path, problem) => complain(["schema", ...path], problem));
  if (schema && handler?.language === "shell") {
    const { properties, required = [] } = schema.inputSchema;
    for (const [parameter, problem] of variableProblems([...new Set([...Object.keys(properties), ...required])])) {
      complain(["schema", "properties", parameter], `${problem}: rename it`);
    }
  }

  if (faults.length > 0 || !handler || !schema) return faults.sort((a, b) => a.line - b.line);
  return { tool: { name, description, handler, timeoutSecs, ...schema }, nameLine: lineOf(["name"]) };
}

/** As it was typed, so that a tool can be called 2048. Empty after a complaint. */
function textOf({ entries }: Mapping, key: keyof typeof EXAMPLES, complain: Complain): string {
  const value = entries.get(key)?.value;
  const text = value?.kind === "text" && !isNothing(value) ? value.text.trim() : "";
  if (!text) complain([key], `${key} ${value ? "must be text" : "is missing"}: write \`${key}: ${EXAMPLES[key]}\``);
  return text;
}

function timeoutOf(given: unknown, complain: Complain): number {
  const { defaultTimeoutSecs, longestTimeoutSecs } = toolLimits;
  if (typeof given === "number" && given > 0 && given <= longestTimeoutSecs) return given;
  if (given != null)
    complain(["timeout"], `timeout is in seconds: write a number above 0, up to ${longestTimeoutSecs}`);
  return defaultTimeoutSecs;
}

function findHandler(named: string, folders: string[], paths: string[], complain: Complain): Handler | undefined {
  const language = languageOf(named);
  if (!language) return complain(["handler"], "a handler is a .js, .cjs, .mjs, .py, .sh or .bash file: name one");
  const places = [...new Set(folders.map((folder) => resolve(folder, named.replaceAll("\\", "/"))))];
  paths.push(...places);
  const path = places.find(isFile);
  if (path) return { path, language };
  const where = "the folder that holds tools/, in handlers/ or beside this file";
  return complain(["handler"], `there is no ${named} in ${where}: create it, or correct the path`);
}
