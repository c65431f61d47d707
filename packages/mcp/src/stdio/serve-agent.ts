import { randomUUID } from "node:crypto";
import { setMaxListeners } from "node:events";
import { Agent, FlotillaError } from "@flotilla/sdk";
import { messageOf } from "@flotilla/sdk/internal";
import type { Server } from "@modelcontextprotocol/server";
import { agentToolset, explainFailure } from "../agent-toolset.ts";
import type { Seat, Session } from "../context.ts";
import { GatewayTools } from "../gateway-tools.ts";
import { HeldMailbox } from "../inbox/held-mailbox.ts";
import type { Mailbox } from "../inbox/mailbox.ts";
import { showMessage } from "../inbox/show-message.ts";
import { channelNotification } from "./channel.ts";
import { openFolderTools } from "./folder-tools.ts";
import { Heartbeat, isRefusal } from "./heartbeat.ts";
import { readLocalFile } from "./local-file.ts";
import { RemoteGateway } from "./remote-gateway.ts";
import { type HostOptions, serveHost } from "./serve-host.ts";
import { readSettings, type StdioSettings } from "./settings.ts";

// Long enough for a restart of the server, and short enough that a call still ends before its client gives up.
const RETRY_SECS = 10;

/** The server refused a workspace's token at the start. */
export class TokenRefusedError extends FlotillaError {
  override readonly name = "TokenRefusedError";
}

const inboxIsOff = (): Promise<never> =>
  Promise.reject(new Error("MOLECULE_MCP_DISABLE_INBOX has turned the inbox off"));
const noMailbox: Mailbox = {
  list: inboxIsOff,
  next: inboxIsOff,
  held: async () => [],
  forget() {},
  async dismissResult() {},
  callKey: () => randomUUID(),
};

async function register(agent: Agent, settings: StdioSettings): Promise<void> {
  // A server that is not there at the start is most likely a wrong address, which should be said soon.
  await agent.register(settings.cardOf(agent.id), { retrySecs: 3 }).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    throw new TokenRefusedError(`${settings.url} refused the token of workspace ${agent.id}`);
  });
}

/** Makes the host a member of the fleet, as the workspaces that the environment names, until the host goes. */
export async function serveAgent(options: HostOptions & { toolsDir?: string }): Promise<void> {
  const settings = await readSettings();
  const seats = settings.workspaces.map(({ id, token }): Seat => {
    const agent = new Agent({ url: settings.url, workspaceId: id, token, retrySecs: RETRY_SECS });
    return { agent, mailbox: settings.inbox ? new HeldMailbox(agent.inbox) : noMailbox };
  }) as Session["seats"];
  if (settings.heartbeat) await Promise.all(seats.map(({ agent }) => register(agent, settings)));

  const session: Session = { seats, publicUrl: settings.url, readLocalFile };
  const warn = withoutRepeats(options.warn);
  const trace = settings.verbose ? options.warn : (): void => {};
  const stop = new AbortController();
  setMaxListeners(0, stop.signal);
  let onActive = (_server: Server): void => {};
  const host = new Promise<Server>((resolve) => {
    onActive = resolve;
  });

  const onChange = (): void => void host.then((server) => server.sendToolListChanged()).catch(() => {});
  const folder = options.toolsDir
    ? await openFolderTools(options.toolsDir, { warn: options.warn, onChange })
    : undefined;
  const gateways = seats.map(({ agent }) => new RemoteGateway(agent, warn)) as [RemoteGateway, ...RemoteGateway[]];
  const sources = [new GatewayTools(gateways, explainFailure, warn), ...(folder ? [folder] : [])];
  // Hosts of this protocol know a session that has only the fleet tools by `listChanged: false`.
  const listChanged = Boolean(folder) || (await Promise.all(gateways.map((each) => each.offersTools()))).includes(true);

  const loops: Promise<void>[] = [];
  void host.then(() => loops.push(...gateways.map((gateway) => gateway.watch(onChange, stop.signal))));
  for (const seat of seats) {
    const { agent, mailbox } = seat;
    const sayRevoked = (): void =>
      warn(
        `the token of workspace ${agent.id} is revoked, or the workspace was removed. Put a new token in ${settings.tokenSource}, and restart this MCP server`,
      );
    const heartbeat = new Heartbeat(agent, warn, sayRevoked);
    if (settings.heartbeat) loops.push(heartbeat.run(stop.signal));
    trace(`serving workspace ${agent.id} of ${settings.url}`);
    if (!(mailbox instanceof HeldMailbox)) continue;

    let pushes = Promise.resolve();
    mailbox.on("change", () => heartbeat.setActiveTasks(mailbox.taskCount));
    mailbox.on("trouble", (error) => {
      if (!isRefusal(error)) warn(`${messageOf(error)}. Trying again`);
      else if (settings.heartbeat) heartbeat.beatSoon();
      else sayRevoked();
    });
    mailbox.on("message", (message) => {
      trace(`task ${message.task_id} (${message.kind}) reached workspace ${agent.id}`);
      const shown = showMessage(session, seat, message);
      // In order. One that cannot be written is still in the inbox.
      pushes = pushes.then(async () => (await host).notification(channelNotification(await shown))).catch(() => {});
    });
    // A client may start a process only to ask for its version, and that one must take no message.
    void host.then(() => loops.push(mailbox.run(stop.signal)));
  }

  const delivery = { pushes: settings.inbox, pollSecs: settings.inbox ? settings.pollSecs : 0 };
  await serveHost(agentToolset(session, delivery), { ...options, sources, listChanged, hasChannel: true, onActive });
  stop.abort();
  await Promise.all([...loops, folder?.close()]);
}

/** An outage is said once a minute, not at every try. */
function withoutRepeats(warn: (text: string) => void): (text: string) => void {
  let last = { text: "", at: 0 };
  return (text) => {
    if (text === last.text && Date.now() - last.at < 60_000) return;
    last = { text, at: Date.now() };
    warn(text);
  };
}
