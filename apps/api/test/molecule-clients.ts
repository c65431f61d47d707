import { createHash, randomUUID } from "node:crypto";
import { expect } from "vitest";
import { Client } from "./client.ts";

const NO_ROW = "00000000-0000-0000-0000-000000000000";

const hash = (...values) => createHash("sha256").update(values.join(":")).digest("hex");
const envelope = (id: string, message) => ({ jsonrpc: "2.0", id, method: "message/send", params: { message } });
const joinText = (parts, isText) =>
  (parts ?? [])
    .filter(isText)
    .map((part) => part.text)
    .join("");

function textOrSummary({ request_body: body, summary }) {
  const parts = body?.params?.message?.parts ?? body?.params?.parts ?? body?.parts;
  return joinText(parts, (part) => part.kind === "text" || part.type === "text") || summary;
}

/** How each of Molecule's clients differs on the wire. */
export const dialects = {
  "the Python SDK": {
    sendsOrigin: true,
    registersWithoutToken: true,
    registration: { url: "remote://no-inbound" },
    heartbeat: { error_rate: 0, sample_error: "", active_tasks: 0, uptime_seconds: 1, current_task: "" },
    query: "limit=100",
    firstQuery: "limit=100",
    textOf: (row) => row.data.text,
    identity: ["X-Workspace-ID", "X-Source-Workspace-Id"],
    reply: (_row, text) =>
      envelope(randomUUID(), { role: "agent", messageId: randomUUID(), parts: [{ kind: "text", text }] }),
    answersPeople: true,
    delegation: (_self, target, task) => [
      `/workspaces/${target}/delegate`,
      { task, idempotency_key: hash(task, "12:00") },
    ],
  },
  "the Go CLI": {
    registration: { delivery_mode: "poll" },
    heartbeat: { runtime_state: "ok", uptime_seconds: 1 },
    query: "limit=50",
    firstQuery: "limit=50",
    textOf: (row) => joinText(row.request_body.params.message.parts, (part) => part.type === "text"),
    identity: [],
    reply: (row, text) => envelope(row.id, { role: "assistant", parts: [{ type: "text", text }] }),
  },
  "the channel plugin": {
    sendsOrigin: true,
    probesCursor: true,
    registration: { delivery_mode: "poll" },
    heartbeat: {},
    query: "limit=100",
    firstQuery: "limit=100&since_secs=30",
    textOf: textOrSummary,
    identity: ["X-Source-Workspace-Id"],
    reply: (_row, text) => envelope(randomUUID(), { messageId: randomUUID(), parts: [{ type: "text", text }] }),
    answersPeople: true,
    delegation: (self, target, task) => [
      `/workspaces/${self}/delegate`,
      { target_id: target, task, idempotency_key: hash(target, task) },
    ],
  },
  "the stdio server": {
    sendsOrigin: true,
    discoversFirst: true,
    registration: { url: "", delivery_mode: "poll" },
    heartbeat: { error_rate: 0, sample_error: "", active_tasks: 0, uptime_seconds: 1 },
    query: "",
    firstQuery: "since_secs=600",
    reversesFirstPage: true,
    textOf: textOrSummary,
    identity: ["X-Workspace-ID"],
    reply: (_row, text) =>
      envelope(randomUUID(), { role: "user", messageId: randomUUID(), parts: [{ kind: "text", text }] }),
    answersPeople: true,
    delegation: (self, target, task) => [
      `/workspaces/${self}/delegate`,
      { target_id: target, task, idempotency_key: hash(target, task) },
    ],
  },
};

function ok(answer) {
  expect(answer.status, answer.text).toBe(200);
  return answer.body;
}

/** An agent that makes exactly the requests of one dialect, and whose only memory is its cursor. */
export class MoleculeClient {
  cursor: string | undefined;
  cursorsLost = 0;

  constructor(
    readonly dialect,
    readonly agent,
  ) {}

  async start(base: string) {
    const { dialect, agent } = this;
    const headers = dialect.sendsOrigin ? { Origin: base } : {};
    this.http = new Client(base, agent.token, headers);
    this.asItself = this.http.with(Object.fromEntries(dialect.identity.map((name) => [name, agent.id])));

    if (dialect.probesCursor) expect((await this.#read(`since_id=${NO_ROW}&limit=1`)).status).toBe(410);
    const registrar = dialect.registersWithoutToken ? new Client(base, undefined, headers) : this.http;
    const registration = { id: agent.id, agent_card: { name: "Agent" }, ...dialect.registration };
    const registered = ok(await registrar.post("/registry/register", registration));
    expect(registered.delivery_mode).toBe(registered.applied === false ? undefined : "poll");
    ok(await this.http.post("/registry/heartbeat", { workspace_id: agent.id, ...dialect.heartbeat }));
  }

  /** The new messages, each as `{ row, text }`, in the order that the client would handle them. */
  async poll() {
    const { dialect } = this;
    const answer = await this.#read(this.cursor ? `since_id=${this.cursor}&${dialect.query}` : dialect.firstQuery);
    if (answer.status === 410) {
      this.cursor = undefined;
      this.cursorsLost++;
      return this.poll();
    }
    const rows = !this.cursor && dialect.reversesFirstPage ? ok(answer).reverse() : ok(answer);
    this.cursor = rows.at(-1)?.id ?? this.cursor;
    return rows.map((row) => ({ row, text: dialect.textOf(row) }));
  }

  async answer(row, text: string) {
    const { dialect, agent, http, asItself } = this;
    if (row.source_id === null)
      return dialect.answersPeople && ok(await http.post(`${agent.path}/notify`, { message: text }));
    if (dialect.discoversFirst)
      expect(ok(await asItself.get(`/registry/discover/${row.source_id}`))).not.toHaveProperty("status");
    const receipt = ok(await asItself.post(`/workspaces/${row.source_id}/a2a`, dialect.reply(row, text)));
    expect(receipt.result.parts[0].text).toEqual(expect.any(String));
    if (!dialect.discoversFirst) return;
    const report = { activity_type: "a2a_send", method: "message/send", target_id: row.source_id, summary: text };
    ok(await http.post(`${agent.path}/activity`, report));
  }

  /** Answers every new message, and gives their texts. */
  async echo() {
    const messages = await this.poll();
    for (const { row, text } of messages) await this.answer(row, `re: ${text}`);
    return messages.map(({ text }) => text);
  }

  delegate = (target: string, task: string) =>
    this.asItself.post(...this.dialect.delegation(this.agent.id, target, task));

  #read = (query: string) => this.http.get(`${this.agent.path}/activity?type=a2a_receive&${query}`);
}
