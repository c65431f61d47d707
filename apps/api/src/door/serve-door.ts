import { isLegacyJsonRpcMethod, legacyJsonRpcToV1Method } from "@a2a-js/sdk/compat/v0_3";
import {
  A2A_ERROR_CODE,
  ExtendedAgentCardNotConfiguredError,
  UnsupportedOperationError,
  VersionNotSupportedError,
} from "@a2a-js/sdk/errors";
import type { A2aVersion } from "@flotilla/protocol";
import { parseVersion, statedVersion } from "../a2a/headers.ts";
import type { Json } from "../a2a/model.ts";
import { sendMethods } from "../a2a/send-request.ts";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { json } from "../http/respond.ts";
import type { Http } from "../http/route.ts";
import { ExactNumber } from "../json/exact-json.ts";
import { TASK_ID_HEADER } from "../tasks/note-task.ts";
import { findReachable } from "../workspaces/find-workspace.ts";
import { DoorCall } from "./call.ts";
import { keepAlive } from "./keep-alive.ts";
import type { RpcCall } from "./rpc-call.ts";
import { protocolError, toRpcFailure } from "./rpc-errors.ts";
import { send } from "./send.ts";
import { cancel, get, list, subscribe } from "./task-methods.ts";
import { deleteWebhook, getWebhook, listWebhooks, setWebhook } from "./webhook-methods.ts";

interface Method {
  run(call: DoorCall): Promise<Response>;
  readOnly?: true;
}

function noExtendedCard({ version }: DoorCall): never {
  const message = "there is no extended card; the agent card is complete";
  throw version === "1.0" ? new UnsupportedOperationError(message) : new ExtendedAgentCardNotConfiguredError(message);
}

/** By their names in 1.0. */
const methods: Record<string, Method> = {
  SendMessage: { run: send },
  SendStreamingMessage: { run: send },
  GetTask: { run: get, readOnly: true },
  ListTasks: { run: list, readOnly: true },
  CancelTask: { run: cancel },
  SubscribeToTask: { run: subscribe, readOnly: true },
  CreateTaskPushNotificationConfig: { run: setWebhook },
  GetTaskPushNotificationConfig: { run: getWebhook, readOnly: true },
  ListTaskPushNotificationConfigs: { run: listWebhooks, readOnly: true },
  DeleteTaskPushNotificationConfig: { run: deleteWebhook },
  GetExtendedAgentCard: { run: noExtendedCard, readOnly: true },
};

const isRpcId = (id: unknown): boolean =>
  typeof id === "string" || typeof id === "number" || id instanceof ExactNumber || id === null;

function checkEnvelope(call: RpcCall): { value: Json; text: string; name: string } {
  const invalid = (problem: string) => protocolError(A2A_ERROR_CODE.INVALID_REQUEST, problem);
  if ("fault" in call) {
    const { code, message, details } = call.fault;
    if (code !== "invalid_json") throw call.fault;
    const reason = details.extra?.detail ? `${message}: ${details.extra.detail}` : message;
    throw call.isJson ? invalid(reason) : protocolError(A2A_ERROR_CODE.PARSE_ERROR, reason);
  }
  const { jsonrpc, id = null, method } = call.value;
  if (jsonrpc !== "2.0") throw invalid('jsonrpc must be "2.0"');
  if (!isRpcId(id)) throw invalid("id must be a string or a number");
  if (typeof method !== "string" || method === "") throw invalid("method is required");
  return { ...call, name: method };
}

function findMethod(name: string, version: A2aVersion): Method {
  const belongsTo = isLegacyJsonRpcMethod(name) ? "0.3" : "1.0";
  const key = belongsTo === "0.3" ? legacyJsonRpcToV1Method(name) : name;
  const method = Object.hasOwn(methods, key) ? methods[key] : undefined;
  if (method && belongsTo === version) return method;
  const hint = method ? `; it is of A2A ${belongsTo}, so send the header A2A-Version: ${belongsTo}` : "";
  throw protocolError(A2A_ERROR_CODE.METHOD_NOT_FOUND, `no such method in A2A ${version}${hint}`);
}

/** A workspace as a standard A2A server, in versions 0.3 and 1.0. */
export function serveDoor(ctx: Ctx, http: Http, targetId: string, call: RpcCall): Promise<Response> {
  const answering = answerCall(ctx, http, targetId, call);
  const mayBlock = "value" in call && Object.values(sendMethods).some((names) => names.send === call.value.method);
  return mayBlock ? keepAlive(http, answering) : answering;
}

async function answerCall(ctx: Ctx, http: Http, targetId: string, call: RpcCall): Promise<Response> {
  try {
    const { value, text, name } = checkEnvelope(call);
    const version = parseVersion(statedVersion(http));
    if (!version) throw new VersionNotSupportedError("A2A-Version must be 0.3 or 1.0");
    const method = findMethod(name, version);
    if (method.readOnly) ctx.audit.close();
    return await method.run(new DoorCall(ctx, http, targetId, version, value, text));
  } catch (thrown) {
    ctx.audit.close();
    let failure = toRpcFailure(ctx, thrown);
    // Whatever else is wrong with the call, nobody should take a door that is not theirs for one that answered.
    if (failure.status === 200) {
      await findReachable(ctx, targetId).catch((error: unknown) => {
        if (error instanceof AppError && !http.env.outgoing.hasHeader(TASK_ID_HEADER))
          failure = toRpcFailure(ctx, error);
      });
    }
    const id = "value" in call && isRpcId(call.value.id) ? call.value.id : null;
    return json({ jsonrpc: "2.0", id, error: failure.error }, failure.status, failure.headers);
  }
}
