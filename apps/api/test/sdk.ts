import { once } from "node:events";
import { createServer, request } from "node:http";
import { Agent } from "@flotilla/sdk";
import { expect, onTestFinished } from "vitest";

/** The SDK's agent for a workspace that a test made. */
export const sdkAgent = (workspace, options = {}) =>
  new Agent({ url: workspace.base, workspaceId: workspace.id, token: workspace.token, ...options });

/** A promise with its `open` function, to hold a handler until the test lets it go. */
export function gate() {
  let open: (value?: unknown) => void;
  const opened = new Promise((resolve) => {
    open = resolve;
  });
  return Object.assign(opened, { open });
}

export const aborted = (task) => task.signal.aborted || once(task.signal, "abort");

/** Runs a handler until the test ends, and resolves once its agent is registered. `tasks` are those that it was given. */
export async function startAgent(workspace, handler, { way = "run", url = workspace.base, ...options } = {}) {
  const agent = sdkAgent(workspace, { url });
  const [stopper, ready, tasks, warnings] = [new AbortController(), gate(), [], []];
  const ended = agent[way](
    (task) => {
      tasks.push(task);
      return handler(task, agent);
    },
    { signal: stopper.signal, graceSecs: 0, onReady: ready.open, onWarning: (text) => warnings.push(text), ...options },
  );
  const stop = () => {
    stopper.abort();
    return ended;
  };
  onTestFinished(stop);
  await Promise.race([ready, ended]);
  const handling = (count = 1) => expect.poll(() => tasks.length).toBeGreaterThanOrEqual(count);
  return { agent, ended, stop, tasks, warnings, handling };
}

/**
 * A loopback HTTP relay. `rule(call, response)` may answer by itself, or return "drop": the request then reaches
 * `target`, and the connection is cut in place of its answer. `cut` breaks all connections until `mend`.
 */
export async function startRelay(target: string, rule = (_call, _response) => {}) {
  const calls = [];
  let isCut = false;
  const server = createServer(async (incoming, response) => {
    const { method, url: path, headers } = incoming;
    const body = Buffer.concat(await incoming.toArray().catch(() => []));
    if (isCut) return response.destroy();
    const call = { method, path, headers, body: body.toString(), at: performance.now() };
    calls.push(call);
    const verdict = rule(call, response);
    if (response.writableEnded) return;
    const onward = request(relay.target, { method, path, headers, agent: false }, (answer) => {
      if (verdict === "drop") return response.destroy();
      answer.on("error", () => response.destroy()).pipe(response.writeHead(answer.statusCode, answer.headers));
    });
    onward.on("error", () => response.destroy()).end(body);
    response.once("close", () => onward.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const relay = {
    url: `http://127.0.0.1:${server.address().port}`,
    target,
    calls,
    cut() {
      isCut = true;
      server.closeAllConnections();
    },
    mend() {
      isCut = false;
    },
  };
  return relay;
}
