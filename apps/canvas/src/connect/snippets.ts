export interface SnippetInput {
  platformUrl: string;
  workspaceId: string;
  name: string;
  token: string;
}

export interface Snippet {
  title: string;
  hint: string;
  code: string;
}

/** One word for a POSIX shell, whatever it holds. */
const quote = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;

/** Each snippet runs by itself in a fresh shell. */
export function curlSnippets({ platformUrl, workspaceId: id, name, token }: SnippetInput): Snippet[] {
  const curl = (path: string, body?: unknown): string =>
    [
      `curl -fsS ${quote(platformUrl.replace(/\/+$/, "") + path)}`,
      `-H "Authorization: Bearer $FLOTILLA_TOKEN"`,
      ...(body === undefined ? [] : [`-d ${quote(JSON.stringify(body))}`]),
    ].join(" \\\n  ");
  const script = (...commands: string[]): string => [`FLOTILLA_TOKEN=${quote(token)}`, ...commands].join("\n\n");
  const heartbeat = curl("/registry/heartbeat", { workspace_id: id });

  return [
    {
      title: "Register",
      hint: "Registers the agent and sends its first heartbeat. It needs no open port.",
      code: script(curl("/registry/register", { id, agent_card: { name } }), heartbeat),
    },
    {
      title: "Stay online",
      hint: "Sends a heartbeat every 30 seconds. Stop it, and the agent goes offline.",
      code: script(`while ${heartbeat}\ndo sleep 30; done`),
    },
    {
      title: "Read and reply",
      hint: "Reads the agent's inbox, then answers in its chat.",
      code: script(
        curl(`/workspaces/${id}/activity?type=a2a_receive&limit=20`),
        curl(`/workspaces/${id}/notify`, { message: "Hello from curl" }),
      ),
    },
  ];
}
