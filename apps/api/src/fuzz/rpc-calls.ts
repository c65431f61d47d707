import type { A2aVersion } from "@flotilla/protocol";
import fc, { type Arbitrary } from "fast-check";
import type { JsonSchema } from "../docs/openapi.ts";
import { message, metadata, rpcId, state } from "./a2a-shapes.ts";
import { fromSchema, idFor, type Known, urlFor } from "./from-schema.ts";
import { anyNumber, anyText, numberText, objectOf, plainWord, timeText, weighted } from "./values.ts";

/** One method behind a JSON-RPC route. OpenAPI says only that its `params` are an object. */
export interface RpcMethod {
  name: string;
  headers: Record<string, string>;
  body: Arbitrary<unknown>;
}

export interface McpTool {
  name: string;
  inputSchema: JsonSchema;
}

const is = fc.constant;
const rarely = <T>(value: Arbitrary<T>): Arbitrary<T | undefined> => weighted([3, is(undefined)], [1, value]);

const call = (method: string, params: Arbitrary<unknown>, id = rpcId): Arbitrary<unknown> =>
  objectOf({ jsonrpc: is("2.0"), id, method: is(method), params });

function paramsByMethod(version: A2aVersion, known: Known): Record<string, Arbitrary<unknown>> {
  const task = idFor("task", known);
  const count = weighted<unknown>([4, fc.integer({ min: 1, max: 3 })], [1, anyNumber], [1, numberText]);
  const word = weighted([4, is("hook")], [1, anyText]);
  const scheme = version === "0.3" ? { schemes: is(["Bearer"]) } : { scheme: is("Bearer") };
  const webhook = { id: word, url: urlFor(known) };
  const secrets = { token: word, authentication: objectOf({}, { ...(scheme as object), credentials: word }) };
  const links = {
    taskId: rarely(task),
    referenceTaskIds: fc.array(fc.oneof(task, anyText), { maxLength: 2 }),
    metadata: fc.oneof(metadata, objectOf({ parent_task_id: task })),
  };
  const configuration = objectOf(version === "0.3" ? { blocking: fc.boolean() } : { returnImmediately: fc.boolean() }, {
    historyLength: count,
    [version === "0.3" ? "pushNotificationConfig" : "taskPushNotificationConfig"]: rarely(objectOf(webhook, secrets)),
  });
  const send = objectOf(
    { message: weighted([4, message(version, "user", links)], [1, message(version, "agent")]), configuration },
    { metadata: fc.oneof(metadata, objectOf({ target_id: idFor("target", known) })) },
  );
  const ofTask = objectOf({ id: task }, { historyLength: count });

  if (version === "0.3") {
    const ofWebhook = objectOf({ id: task }, { pushNotificationConfigId: word });
    return {
      "message/send": send,
      "message/stream": send,
      "tasks/get": ofTask,
      "tasks/cancel": objectOf({ id: idFor("spare", known) }),
      "tasks/resubscribe": ofTask,
      "tasks/pushNotificationConfig/set": objectOf({
        taskId: task,
        pushNotificationConfig: objectOf(webhook, secrets),
      }),
      "tasks/pushNotificationConfig/get": ofWebhook,
      "tasks/pushNotificationConfig/list": ofTask,
      "tasks/pushNotificationConfig/delete": ofWebhook,
      "agent/getAuthenticatedExtendedCard": metadata,
    };
  }
  const ofWebhook = objectOf({ taskId: task }, { id: word });
  const position = fc.tuple(numberText, task).map((pair) => Buffer.from(pair.join(" ")).toString("base64url"));
  const filters = { contextId: anyText, status: state(version), statusTimestampAfter: timeText, pageToken: position };
  const some = Object.fromEntries(Object.entries(filters).map(([name, value]) => [name, rarely<unknown>(value)]));
  return {
    SendMessage: send,
    SendStreamingMessage: send,
    GetTask: ofTask,
    ListTasks: objectOf(some, { pageSize: count, historyLength: count, includeArtifacts: fc.boolean() }),
    CancelTask: objectOf({ id: idFor("spare", known) }),
    SubscribeToTask: ofTask,
    CreateTaskPushNotificationConfig: objectOf({ taskId: task, ...webhook }, secrets),
    GetTaskPushNotificationConfig: ofWebhook,
    ListTaskPushNotificationConfigs: ofWebhook,
    DeleteTaskPushNotificationConfig: ofWebhook,
    GetExtendedAgentCard: metadata,
  };
}

export const a2aMethods = (known: Known): RpcMethod[] =>
  (["0.3", "1.0"] as const).flatMap((version) =>
    Object.entries(paramsByMethod(version, known)).map(([name, params]) => ({
      name,
      headers: version === "1.0" ? { "A2A-Version": version } : ({} as Record<string, string>),
      body: call(name, params),
    })),
  );

export function mcpMethods(tools: McpTool[], known: Known): RpcMethod[] {
  const id = fc.oneof(fc.nat(), anyText);
  const protocolVersion = fc.constantFrom("2024-11-05", "2025-06-18", "2025-11-25", "1");
  const hello = { protocolVersion, capabilities: is({}), clientInfo: objectOf({ name: anyText, version: plainWord }) };
  const others = { initialize: objectOf(hello), ping: is({}), "tools/list": objectOf({}, { cursor: anyText }) };
  return [
    ...Object.entries(others).map(([name, params]) => ({ name, headers: {}, body: call(name, params, id) })),
    ...tools.map(({ name, inputSchema }) => {
      const given = fromSchema(inputSchema, known, { example: { timeout_secs: 0, workspace_id: known.ids.peer } });
      return { name, headers: {}, body: call("tools/call", objectOf({ name: is(name), arguments: given }), id) };
    }),
  ];
}
