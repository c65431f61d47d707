import { A2A_ERROR_CODE } from "@a2a-js/sdk/errors";
import type { A2aVersion } from "@flotilla/protocol";
import { asText, type Json } from "../a2a/model.ts";
import { type SendRequest, sendMethods } from "../a2a/send-request.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { AgentAnswer } from "./agent-link.ts";
import type { PushOrder } from "./push-order.ts";

/** One way to put a message to an agent. */
export interface Approach {
  version: A2aVersion;
  stream: boolean;
}

const { METHOD_NOT_FOUND, INVALID_REQUEST, INVALID_PARAMS, UNSUPPORTED_OPERATION, VERSION_NOT_SUPPORTED } =
  A2A_ERROR_CODE;
const NOT_UNDERSTOOD = {
  codes: new Set<unknown>([METHOD_NOT_FOUND, INVALID_REQUEST, INVALID_PARAMS]),
  statuses: new Set([400, 404, 405, 406, 422, 501]),
};

/** The best way that the agent's card allows. One that names no version is taken for 0.3, as the protocol says. */
export function firstApproach(
  { profile, remoteVersion, remoteTaskId, door }: PushOrder,
  request: SendRequest,
): Approach {
  const versions = profile?.versions ?? [];
  const version = remoteVersion ?? (versions.includes(request.version) ? request.version : (versions[0] ?? "0.3"));
  // A new task whose caller does not wait is streamed too, which gives progress and the agent's id to cancel by.
  const wanted = request.streams || (!request.blocks && !remoteTaskId);
  return { version, stream: door === "standard" && wanted && (profile?.streaming ?? request.streams) };
}

function refusesStreams({ status, rpcError }: AgentAnswer): boolean {
  // The official SDK also gives this code when an agent that has the message streams in the wrong order.
  if (rpcError?.code === UNSUPPORTED_OPERATION) return !/^Received \w+ before/.test(asText(rpcError.message) ?? "");
  return NOT_UNDERSTOOD.codes.has(rpcError?.code) || NOT_UNDERSTOOD.statuses.has(status);
}

/** Another way to try when the agent turned this one down without taking the message. */
export function nextApproach(
  order: PushOrder,
  request: SendRequest,
  tried: Approach,
  answer: AgentAnswer,
): Approach | undefined {
  const code = answer.rpcError?.code;
  const wrongVersion = code === VERSION_NOT_SUPPORTED;
  if (tried.stream && !wrongVersion && refusesStreams(answer)) return { ...tried, stream: false };
  const first = firstApproach(order, request);
  if (tried.version !== first.version) return undefined;
  const guessed = !order.remoteVersion && !order.profile?.versions.length;
  // A card can also be out of date.
  if (wrongVersion || (guessed && code === METHOD_NOT_FOUND && order.door !== "proxy"))
    return { ...first, version: first.version === "0.3" ? "1.0" : "0.3" };
  return undefined;
}

function configurationFor(order: PushOrder, request: SendRequest, { version, stream }: Approach): unknown {
  const { blocking: _blocking, returnImmediately: _returnImmediately, ...rest } = request.configuration;
  // Told not to wait, an agent answers for a continued task with the question that it asked before.
  const waits = stream || request.blocks || order.remoteTaskId !== null;
  const sameVersion = version === request.version;
  if (sameVersion && (order.door !== "standard" || stream || (request.blocks && version === "1.0")))
    return request.params.configuration;
  if (waits && request.params.configuration === undefined) return undefined;
  if (!sameVersion) rest.pushNotificationConfig = undefined;
  // 0.3 has no default, and its SDK does not wait once there is a configuration at all.
  return version === "0.3" ? { ...rest, blocking: waits } : { ...rest, returnImmediately: waits ? undefined : true };
}

/** The body to push. It is the stored text itself unless something in it has to change. */
export function upstreamBody(
  order: PushOrder,
  request: SendRequest,
  stored: string,
  approach: Approach,
  references?: string[],
): string {
  const { version } = approach;
  const plain = order.door !== "standard";
  const sent = request.messageIn(version);
  const message: Json = { ...sent };
  if (sent.taskId && (!plain || sent.taskId === order.id)) message.taskId = order.remoteTaskId ?? sent.taskId;
  if (order.remoteContextId && sent.contextId && !plain) message.contextId = order.remoteContextId;
  if (references) message.referenceTaskIds = references;
  if (plain && version === request.version && message.taskId === sent.taskId) return stored;

  const params = {
    ...request.params,
    message,
    configuration: configurationFor(order, request, approach),
    // The caller's tenant is a name at our door. The agent needs that of its own interface, or none.
    tenant: version === "1.0" ? order.profile?.tenant : request.version === "0.3" ? request.params.tenant : undefined,
  };
  const method = sendMethods[version][approach.stream ? "stream" : "send"];
  return stringifyExact({ ...request.envelope, id: request.envelope.id ?? order.id, method, params });
}
