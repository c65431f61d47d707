import { formatBytes } from "@flotilla/protocol";
import { type Tool, toolLimits } from "../tool.ts";

const CREDENTIALS =
  /^(?:ADMIN_TOKEN|SECRETS_ENCRYPTION_KEY|MOLECULE_WORKSPACES|(?:FLOTILLA|MOLECULE)_\w*(?:TOKEN|KEY))$/;
/** A shorter value could be part of anything. */
const SHORTEST_CREDENTIAL = 12;

const anyOf = (...lines: string[]): RegExp => new RegExp(`^(?:${lines.join(" ").replaceAll(" ", "|")})$`);

/** Whoever sets one of these chooses the code that a shell, or a program that it starts, will run. */
const CHOOSES_CODE = anyOf(
  "PATH CDPATH FPATH HOME SHELL XDG_(?:CONFIG|DATA)_.* EDITOR VISUAL PAGER LESS(?:OPEN|CLOSE)",
  "LD_.* DYLD_.* LIBPATH SHLIB_PATH GCONV_PATH GLIBC_TUNABLES LOCPATH NLSPATH OPENSSL_(?:CONF|ENGINES|MODULES)",
  "ENV BASH BASH_.* BASHOPTS SHELLOPTS IFS PS[0-4] PROMPT_COMMAND GLOBIGNORE EXECIGNORE POSIXLY_CORRECT ZDOTDIR",
  "NODE_(?:OPTIONS|PATH) NPM_CONFIG_.* PYTHON[A-Z]+ PERL(?:5LIB|5OPT|5DB|LIB) RUBY(?:LIB|OPT) GEM_(?:HOME|PATH)",
  "CLASSPATH JAVA_(?:HOME|TOOL_OPTIONS) _JAVA_OPTIONS JDK_JAVA_OPTIONS LUA_(?:INIT|PATH|CPATH).* PHPRC",
  "GIT_(?:SSH.*|CONFIG.*|EXEC_PATH|EXTERNAL_DIFF|ASKPASS|EDITOR|PAGER|PROXY_COMMAND) SSH_ASKPASS",
);
/** The script would not find the parameter's value in these. */
const SET_FOR_IT = anyOf("EXTENSION_INPUT _ PWD OLDPWD PPID BASHPID S?RANDOM LINENO OPTIND OPTERR SHLVL HISTCMD");

const variableOf = (parameter: string): string => parameter.toUpperCase().replace(/[.-]/g, "_");

function reservedProblem(parameter: string): string | undefined {
  const variable = variableOf(parameter);
  const why = CHOOSES_CODE.test(variable) ? "decides what code runs" : SET_FOR_IT.test(variable) && "is set already";
  return why ? `the parameter ${parameter} would replace ${variable}, which ${why}` : undefined;
}

/** The parameters that cannot be a shell's variables, each with the reason. */
export function variableProblems(parameters: string[]): [parameter: string, problem: string][] {
  const owners = new Map<string, string>();
  return parameters.flatMap((parameter) => {
    const variable = variableOf(parameter);
    const owner = owners.get(variable);
    owners.set(variable, parameter);
    const problem = /^[A-Z_]\w*$/.test(variable)
      ? (reservedProblem(parameter) ?? (owner && `the parameters ${owner} and ${parameter} would both be ${variable}`))
      : `the parameter ${parameter} cannot be a variable, whose name is a letter and then letters, digits or _`;
    return problem ? [[parameter, problem]] : [];
  });
}

/** Our own environment without Flotilla's credentials, and the input where the handler's language looks for it. */
export function handlerEnvironment(tool: Tool, input: Record<string, unknown>): NodeJS.ProcessEnv {
  const { language } = tool.handler;
  if (language === "javascript") return inherited();
  const json = JSON.stringify(input);
  if (Buffer.byteLength(json) > toolLimits.variableBytes) {
    throw new Error(`the input is over ${formatBytes(toolLimits.variableBytes)}, the limit of a ${language} handler`);
  }
  const own = language === "python" ? { PYTHONUTF8: "1", PYTHONIOENCODING: "utf-8" } : shellVariables(tool, input);
  return { ...inherited(), ...own, EXTENSION_INPUT: json };
}

function inherited(): NodeJS.ProcessEnv {
  const all = Object.entries(process.env);
  const credentials = all
    .flatMap(([name, value = ""]) => (CREDENTIALS.test(name) ? [value.trim()] : []))
    .filter((value) => value.length >= SHORTEST_CREDENTIAL);
  return Object.fromEntries(
    all.filter(([name, value = ""]) => !CREDENTIALS.test(name) && !credentials.some((one) => value.includes(one))),
  );
}

/** No list of dangerous variables is complete, so a caller names its own only where the schema invites that. */
function shellVariables({ inputSchema }: Tool, input: Record<string, unknown>): NodeJS.ProcessEnv {
  const { properties, required = [], additionalProperties, patternProperties } = inputSchema;
  const given = new Map(Object.entries(input));
  const invited = additionalProperties || patternProperties ? given.keys() : [];
  const parameters = [...new Set([...Object.keys(properties), ...required, ...invited])];
  const problem = [...given.keys()].map(reservedProblem).find(Boolean) ?? variableProblems(parameters)[0]?.[1];
  if (problem) throw new Error(`${problem}: leave it out`);

  return Object.fromEntries(
    parameters.map((parameter) => {
      // One that is left out is unset, or the script would take our own variable of that name for it.
      const value = given.get(parameter) ?? undefined;
      const text = typeof value === "string" || value === undefined ? value : JSON.stringify(value);
      if (text?.includes("\0")) throw new Error(`${parameter} has a NUL character, which no shell variable can hold`);
      return [variableOf(parameter), text];
    }),
  );
}
