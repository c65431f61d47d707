import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { ConfigError, messageOf } from "../errors.ts";
import { PushEndpoint } from "../push/push-endpoint.ts";
import { Member } from "./member.ts";
import { pollInbox } from "./poll-inbox.ts";
import { Run, type RunOptions, type StopReason, whenAborted } from "./run.ts";
import type { Handler } from "./task.ts";
import { Vitals } from "./vitals.ts";

export interface PollOptions extends RunOptions {
  /** After a crash, its messages are offered again this much later. It is renewed while a handler runs. Default 15. */
  leaseSecs?: number;
}

export interface ServeOptions extends RunOptions {
  /** Default: any free one. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
  /** Where the platform reaches it. Default: the address that it listens on. */
  publicUrl?: string;
}

/**
 * A member of a fleet that answers messages.
 * @example
 * const agent = new Agent(); // reads PLATFORM_URL, WORKSPACE_ID and FLOTILLA_TOKEN
 * await agent.run((task) => `You said: ${task.text}`);
 */
export class Agent extends Member {
  readonly #vitals = new Vitals();

  /** Registers, sends heartbeats and handles messages from its inbox, until it is stopped, paused, deleted or revoked. */
  async run(handler: Handler, options: PollOptions = {}): Promise<StopReason> {
    const run = new Run(this, this.#vitals, options);
    return run.live({ card: options.card }, () => pollInbox(run, handler, options.leaseSecs ?? 15));
  }

  /** The same, with messages pushed to an HTTP server of its own. It takes only requests that the platform signed. */
  async serve(handler: Handler, options: ServeOptions = {}): Promise<StopReason> {
    const { host = "127.0.0.1", port = 0 } = options;
    const run = new Run(this, this.#vitals, options);
    const endpoint = new PushEndpoint(run, handler);
    const server = createServer(
      { keepAliveTimeout: 75_000 },
      (request, response) => void endpoint.serve(request, response),
    );
    await once(server.listen(port, host), "listening").catch((error: unknown) => {
      throw new ConfigError(`cannot listen on ${host}:${port}: ${messageOf(error)}`);
    });
    const pushUrl =
      options.publicUrl ?? `http://${isIPv6(host) ? `[${host}]` : host}:${(server.address() as AddressInfo).port}/a2a`;
    const card = { ...options.card, protocolVersion: "0.3.0", capabilities: { streaming: true } };
    try {
      return await run.live({ card, pushUrl }, () => whenAborted(run.stopping)[0]);
    } finally {
      server.close();
      // The last answers are written by now, and need a moment to leave.
      setTimeout(() => server.closeAllConnections(), 1000).unref();
    }
  }

  /** Shows the agent as degraded, with this reason, until a later task succeeds or `clearWedged` is called. */
  reportWedged(reason: string): void {
    this.#vitals.setWedged(reason);
  }

  clearWedged(): void {
    this.#vitals.setWedged(undefined);
  }
}
