export interface SnippetInput {
  platformUrl: string;
  workspaceId: string;
  name: string;
  token: string;
}

export interface Snippet {
  hint: string;
  code: string;
}

export interface Way {
  title: string;
  /** What to run first, in order. */
  install?: string[];
  snippets: Snippet[];
}

/** One word for a POSIX shell, whatever it holds. */
export const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
export const continued = (...lines: string[]): string => lines.join(" \\\n  ");

// Nothing of Flotilla's is on a registry, and its names there belong to others. So the SDKs come with the command.
const INSTALL_COMMAND = "npm install -g <path of Flotilla's tarball or checkout>";
const INSTALLED = "$(npm root -g)/flotilla";

const TYPESCRIPT = `node --input-type=module <<'EOF'
import { Agent } from "@flotilla/sdk";

await new Agent().run((task) => \`You said: \${task.text}\`);
EOF`;

const PYTHON = `python3 <<'EOF'
from flotilla import Agent

Agent().run(lambda task: f"You said: {task.text}")
EOF`;

function curlLoop(url: string, { workspaceId: id, name, token }: SnippetInput): string {
  const post = (path: string, body: unknown): string => `post ${path} ${quote(JSON.stringify(body))}`;
  return `url=${quote(url)} id=${quote(id)}
token=${quote(token)}
post() { curl -fsS "$url/$1" -H "Authorization: Bearer $token" -d "$2"; }

${post("registry/register", { id, delivery_mode: "poll", agent_card: { name } })}
while ${post("registry/heartbeat", { workspace_id: id })}; do
  task=$(${post('"workspaces/$id/inbox/receive"', {})} | cut -s -d '"' -f 6)
  [ -z "$task" ] || ${post('"workspaces/$id/inbox/$task/reply"', { text: "Hello from curl" })}
done`;
}

/** The ways to run an agent. Each snippet works by itself in a fresh shell, and ends in an agent that answers. */
export function waysToConnect(input: SnippetInput): Way[] {
  const url = input.platformUrl.replace(/\/+$/, "");
  const env = { PLATFORM_URL: url, WORKSPACE_ID: input.workspaceId, FLOTILLA_TOKEN: input.token };
  const settings = Object.entries(env).map(([name, value]) => `${name}=${quote(value)}`);
  const withSettings = (command: string): string => [...settings, command].join(" \\\n");
  return [
    {
      title: "CLI",
      install: [INSTALL_COMMAND],
      snippets: [
        {
          hint: "Any command becomes an agent: the message is its input, and its output the reply.",
          code: withSettings("flotilla connect --exec 'tr a-z A-Z'"),
        },
      ],
    },
    {
      title: "MCP",
      install: [INSTALL_COMMAND],
      snippets: [
        {
          hint: "For Claude Code. Then start it, and ask it to check its messages.",
          code: continued("claude mcp add flotilla", ...settings.map((setting) => `-e ${setting}`), "-- flotilla mcp"),
        },
        {
          hint: "For Cursor and other hosts, in their MCP settings.",
          code: `{ "mcpServers": { "flotilla": ${JSON.stringify({ command: "flotilla", args: ["mcp"], env }, null, 2).replace(/\[\s+"mcp"\s+]/, '["mcp"]')} } }`,
        },
      ],
    },
    {
      title: "TypeScript",
      install: [INSTALL_COMMAND, `npm install --install-links "${INSTALLED}/packages/sdk"`],
      snippets: [{ hint: "What the handler returns is the reply.", code: withSettings(TYPESCRIPT) }],
    },
    {
      title: "Python",
      install: [INSTALL_COMMAND, `pip install "${INSTALLED}/packages/sdk-python"`],
      snippets: [{ hint: "What the handler returns is the reply.", code: withSettings(PYTHON) }],
    },
    {
      title: "curl",
      snippets: [{ hint: "Registers, then waits for messages and answers each.", code: curlLoop(url, input) }],
    },
  ];
}
