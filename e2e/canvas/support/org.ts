import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { onTestFinished } from "vitest";

// biome-ignore lint/suspicious/noExplicitAny: the tests assert on the shape
type Json = any;

/** Calls the API with one token, and throws on a refusal. */
export type Client = (method: string, path: string, body?: unknown) => Promise<Json>;

export function clientFor(url: string, token: string): Client {
  return async (method, path, body) => {
    const response = await fetch(url + path, {
      method,
      headers: { Authorization: `Bearer ${token}` },
      body: body instanceof FormData ? body : JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
    return response.json();
  };
}

export interface Agent {
  id: string;
  api: Client;
  heartbeat(fields?: object): Promise<void>;
  /** Heartbeats until the returned function is called, or the test ends. */
  stayOnline(fields?: object): () => Promise<void>;
}

export interface Org {
  token: string;
  api: Client;
  /** A remote workspace that has not connected yet. */
  addAgent(name: string, fields?: object): Promise<Agent>;
  /** A registered agent on a loopback port, which answers each push with the result of `answer`. */
  addPushAgent(name: string, answer: (text: string) => object | Promise<object>): Promise<Agent>;
  /** Leaves a person's message in a polling agent's inbox, and gives the task's id. */
  send(agent: Agent, text: string): Promise<string>;
}

export function orgAt(url: string, token: string): Org {
  const api = clientFor(url, token);

  async function addAgent(name: string, fields: object = {}): Promise<Agent> {
    const { id, connection } = await api("POST", "/workspaces", { name, external: true, ...fields });
    const own = clientFor(url, connection.auth_token);
    const heartbeat = (report: object = {}) => own("POST", "/registry/heartbeat", { workspace_id: id, ...report });
    function stayOnline(report?: object): () => Promise<void> {
      let beat = heartbeat(report);
      const timer = setInterval(() => {
        beat = beat.then(() => heartbeat(report));
      }, 300);
      const stop = async (): Promise<void> => {
        clearInterval(timer);
        await beat;
      };
      onTestFinished(stop);
      return stop;
    }
    return { id, api: own, heartbeat, stayOnline };
  }

  async function addPushAgent(name: string, answer: (text: string) => object | Promise<object>): Promise<Agent> {
    const server = createServer(async (request, response) => {
      if (request.method !== "POST") return void response.end();
      const { id, params }: Json = await json(request);
      const result = await answer(params.message.parts[0].text);
      response.setHeader("Content-Type", "application/json").end(JSON.stringify({ jsonrpc: "2.0", id, result }));
    }).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => server.close().closeAllConnections());
    const agent = await addAgent(name);
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
    await agent.api("POST", "/registry/register", { id: agent.id, url: address, agent_card: { name } });
    return agent;
  }

  async function send({ id }: Agent, text: string): Promise<string> {
    const message = { role: "user", parts: [{ kind: "text", text }] };
    return (await api("POST", `/workspaces/${id}/a2a`, { method: "message/send", params: { message } })).task_id;
  }

  return { token, api, send, addAgent, addPushAgent };
}
