import type { A2aVersion } from "@flotilla/protocol";
import fc, { type Arbitrary } from "fast-check";
import { anyJson, anyNumber, anyText, objectOf, objectWith, plainWord, timeText, urlText, weighted } from "./values.ts";

type Shape = Arbitrary<Record<string, unknown>>;

const is = fc.constant;
export const metadata: Shape = objectWith(anyJson);
export const rpcId: Arbitrary<unknown> = weighted<unknown>([3, fc.uuid()], [1, anyText], [1, anyNumber]);
const shortId = weighted([3, plainWord], [1, anyText]);
const base64 = fc.base64String({ maxLength: 12 });

export function part(version: A2aVersion): Shape {
  if (version === "1.0") {
    const about = { metadata, filename: anyText, mediaType: anyText };
    const contents: Record<string, Arbitrary<unknown>>[] = [
      { text: anyText },
      { raw: base64 },
      { url: urlText },
      { data: anyJson },
    ];
    return fc.oneof(...contents.map((content) => objectOf(content, about)));
  }
  const about = { name: anyText, mimeType: anyText };
  const file = fc.oneof(objectOf({ bytes: base64 }, about), objectOf({ uri: urlText }, about));
  return weighted(
    [3, objectOf({ kind: is("text"), text: anyText }, { metadata })],
    [1, objectOf({ kind: is("file"), file }, { metadata })],
    [1, objectOf({ kind: is("data"), data: metadata }, { metadata })],
  );
}

export const parts = (version: A2aVersion): Arbitrary<unknown[]> =>
  fc.array(part(version), { minLength: 1, maxLength: 2 });

/** 0.3 tags its objects, and 1.0 does not. */
const tag = (version: A2aVersion, kind: string): Record<string, Arbitrary<unknown>> =>
  version === "0.3" ? { kind: is(kind) } : {};

export const message = (version: A2aVersion, role: string, optional: Record<string, Arbitrary<unknown>> = {}): Shape =>
  objectOf(
    {
      ...tag(version, "message"),
      messageId: weighted([4, fc.noBias(fc.uuid())], [1, anyText]),
      role: is(version === "0.3" ? role : `ROLE_${role.toUpperCase()}`),
      parts: parts(version),
    },
    { contextId: shortId, metadata, extensions: fc.array(urlText, { maxLength: 2 }), ...optional },
  );

const STATES = [
  "completed",
  "working",
  "submitted",
  "input-required",
  "auth-required",
  "failed",
  "canceled",
  "rejected",
];

export const state = (version: A2aVersion): Arbitrary<string> =>
  fc
    .constantFrom(...STATES)
    .map((name) => (version === "0.3" ? name : `TASK_STATE_${name.toUpperCase().replace("-", "_")}`));

/** The result of a send, or one event of a stream. */
export function agentEvent(version: A2aVersion): Shape {
  const said = message(version, "agent");
  const status = objectOf({ state: state(version) }, { message: said, timestamp: timeText });
  const artifact = objectOf({ artifactId: shortId, parts: parts(version) }, { name: anyText, metadata });
  const lists = { artifacts: fc.array(artifact, { maxLength: 2 }), history: fc.array(said, { maxLength: 2 }) };
  const ids = { taskId: shortId, contextId: shortId };
  const flags = { append: fc.boolean(), lastChunk: fc.boolean() };
  const wrapped = (key: string, body: Shape): Shape => (version === "0.3" ? body : objectOf({ [key]: body }));
  return fc.oneof(
    wrapped("message", said),
    wrapped(
      "task",
      objectOf({ ...tag(version, "task"), id: shortId, status }, { ...lists, contextId: shortId, metadata }),
    ),
    wrapped("statusUpdate", objectOf({ ...tag(version, "status-update"), ...ids, status }, { metadata })),
    wrapped("artifactUpdate", objectOf({ ...tag(version, "artifact-update"), ...ids, artifact }, flags)),
  );
}

export const anyVersion: Arbitrary<A2aVersion> = fc.constantFrom("0.3", "1.0");

export const anyAgentEvent: Shape = fc.oneof(agentEvent("0.3"), agentEvent("1.0"));

/** What an agent answers to a call. */
export const rpcAnswer: Shape = weighted(
  [6, objectOf({ jsonrpc: is("2.0"), id: rpcId, result: anyAgentEvent })],
  [
    1,
    objectOf({
      jsonrpc: is("2.0"),
      id: rpcId,
      error: objectOf(
        { code: fc.constantFrom(-32601, -32602, -32004, -32009, 1), message: anyText },
        { data: anyJson },
      ),
    }),
  ],
);

/** A card of either version, with every field that the server reads. */
export function agentCard(url: Arbitrary<string>): Shape {
  const texts = fc.array(anyText, { maxLength: 2 });
  const protocolVersion = fc.constantFrom("0.3.0", "1.0", "v1", "2");
  const binding = fc.constantFrom("JSONRPC", "GRPC");
  const list = (item: Arbitrary<unknown>): Arbitrary<unknown[]> => fc.array(item, { minLength: 1, maxLength: 2 });
  return objectOf(
    { name: anyText },
    {
      url,
      protocolVersion,
      preferredTransport: binding,
      supportedInterfaces: list(objectOf({ url, protocolBinding: binding, protocolVersion }, { tenant: anyText })),
      additionalInterfaces: list(objectOf({ url, transport: binding })),
      capabilities: objectOf(
        {},
        { streaming: fc.boolean(), extensions: list(objectOf({ uri: url }, { params: metadata })) },
      ),
      skills: list(fc.oneof(anyText, objectOf({ id: anyText }, { name: anyText, tags: texts }))),
      provider: objectOf({ organization: anyText, url }),
      iconUrl: url,
      defaultInputModes: texts,
    },
  );
}
