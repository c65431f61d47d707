import { A2A_ERROR_CODE } from "@a2a-js/sdk/errors";
import type { A2aVersion } from "@flotilla/protocol";
import type { Json } from "../a2a/model.ts";
import { type SendRequest, sendMethods } from "../a2a/send-request.ts";
import { stringifyExact } from "../json/exact-json.ts";
import type { AgentAnswer } from "./agent-link.ts";
import type { PushOrder } from "./push-order.ts";

/** One way to put a message to an agent. */
export interface Approach {
  version: A2aVersion;
  stream: boolean;
}

/** The best way that the agent's card allows. One that names no version is taken for 0.3, as the protocol says. */
export function firstApproach({ profile, remoteVersion, door }: PushOrder, request: SendRequest): Approach {
  const versions = profile?.versions ?? [];
  const version = remoteVersion ?? (versions.includes(request.version) ? request.version : (versions[0] ?? "0.3"));
  // A caller that does not wait is served from a stream too, which gives progress and the agent's id to cancel by.
  const stream = door === "standard" && !request.blocks && (profile?.streaming ?? request.streams);
  return { version, stream };
}

/** Another way to try when the agent turned this one down without taking the message. */
export function nextApproach(
  order: PushOrder,
  request: SendRequest,
  tried: Approach,
  answer: AgentAnswer,
): Approach | undefined {
  const code = answer.rpcError?.code;
  const unknownMethod = code === A2A_ERROR_CODE.METHOD_NOT_FOUND;
  const wrongVersion = code === A2A_ERROR_CODE.VERSION_NOT_SUPPORTED;
  const noStreams =
    unknownMethod || code === A2A_ERROR_CODE.UNSUPPORTED_OPERATION || code === A2A_ERROR_CODE.INVALID_REQUEST;
  if (tried.stream && !wrongVersion && (noStreams || [400, 404, 405, 406, 501].includes(answer.status)))
    return { ...tried, stream: false };
  const guessed = tried.version === "0.3" && !order.remoteVersion && !order.profile?.versions.length;
  if (guessed && (wrongVersion || (unknownMethod && order.door === "standard")))
    return { ...firstApproach(order, request), version: "1.0" };
  return undefined;
}

function configurationFor(request: SendRequest, { version, stream }: Approach, untouched: boolean): unknown {
  const { blocking: _blocking, returnImmediately: _returnImmediately, ...rest } = request.configuration;
  const waits = stream || request.blocks;
  if (version === request.version && (untouched || stream)) return request.params.configuration;
  if (waits && request.params.configuration === undefined) return undefined;
  if (version !== request.version) rest.pushNotificationConfig = undefined;
  // 0.3 has no default, and its SDK does not wait once there is a configuration at all.
  if (version === "0.3") return { ...rest, blocking: waits };
  return { ...rest, returnImmediately: waits ? request.configuration.returnImmediately : true };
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
    configuration: configurationFor(request, approach, plain),
    // The caller's tenant is a name at our door. The agent needs that of its own interface, or none.
    tenant: version === "1.0" ? order.profile?.tenant : request.version === "0.3" ? request.params.tenant : undefined,
  };
  const method = sendMethods[version][approach.stream ? "stream" : "send"];
  return stringifyExact({ ...request.envelope, id: request.envelope.id ?? order.id, method, params });
}
