import type { Agent } from "@flotilla/sdk";
import { backOff } from "@flotilla/sdk/internal";
import { EventSourceParserStream } from "eventsource-parser/stream";
import type { Gateway } from "../gateway-tools.ts";
import { isRefusal } from "./heartbeat.ts";

/** How long the handshake may be held up to learn whether there are tools. */
const FIRST_LOOK_MS = 2000;
const MOST_COUNTED_FAILURES = 5;

/** The gateway over the public API, for one workspace. */
export class RemoteGateway implements Gateway {
  readonly workspaceId: string;
  /** What the host was last given, as JSON. */
  #given: Promise<string> | undefined;

  constructor(
    private readonly agent: Agent,
    private readonly warn: (text: string) => void,
  ) {
    this.workspaceId = agent.id;
  }

  /** Whether its policy gives it anything. A gateway that is slow to say has a server to ask. */
  async offersTools(): Promise<boolean> {
    const signal = AbortSignal.timeout(FIRST_LOOK_MS);
    return this.agent.tools.list({ signal, retrySecs: 0 }).then(
      ({ tools, unavailable }) => tools.length + unavailable.length > 0,
      () => signal.aborted,
    );
  }

  async list(signal: AbortSignal): ReturnType<Gateway["list"]> {
    // The fleet tools must not wait out an outage.
    const listing = this.agent.tools.list({ signal, retrySecs: 0 });
    this.#given = listing.then(
      ({ tools }) => JSON.stringify(tools),
      () => "[]",
    );
    const listed = await listing;
    for (const { server, reason } of listed.unavailable) this.warn(`the tools of ${server} are not listed: ${reason}`);
    return listed;
  }

  call(name: string, given: Record<string, unknown>, signal: AbortSignal): Promise<unknown> {
    return this.agent.tools.call(name, given, { signal });
  }

  /** Calls `onChange` when the tools may have changed, until the signal aborts or the token is refused. */
  async watch(onChange: () => void, signal: AbortSignal): Promise<void> {
    for (let failures = 0; !signal.aborted; ) {
      let trouble: unknown;
      try {
        const { body } = await this.agent.http.open("GET", `/workspaces/${this.agent.id}/events/stream`, { signal });
        failures = 0;
        // The stream does not replay what happened before it opened.
        void this.#hasChanged(signal).then((changed) => changed && onChange());
        const events = body?.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream());
        for await (const { data } of events ?? []) if (JSON.parse(data).type === "TOOLS_CHANGED") onChange();
      } catch (error) {
        if (isRefusal(error)) return;
        trouble = error;
      }
      await backOff(Math.min(++failures, MOST_COUNTED_FAILURES), trouble, signal).catch(() => {});
    }
  }

  async #hasChanged(signal: AbortSignal): Promise<boolean> {
    const given = await this.#given;
    if (given === undefined) return false;
    return this.agent.tools.list({ signal }).then(
      ({ tools }) => JSON.stringify(tools) !== given,
      () => false,
    );
  }
}
