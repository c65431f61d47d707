import type { AgentEvent } from "../a2a/model.ts";
import { writeEvent } from "../a2a/write-wire.ts";
import { AppError } from "../errors.ts";
import { type EventStream, openEventStream } from "../http/event-stream.ts";
import { stringifyExact } from "../json/exact-json.ts";
import { claimOf } from "../shares/claim.ts";
import { followTask } from "../tasks/follow-task.ts";
import type { DoorCall } from "./call.ts";
import { toRpcFailure } from "./rpc-errors.ts";

/** The task, then each update as it is stored, until its turn ends. A caller that leaves cancels nothing. */
export async function streamTask(
  call: DoorCall,
  id: string,
  options: { asSender: boolean; historyLength?: number },
): Promise<Response> {
  let stream: EventStream | undefined;
  // Each follower keeps the task in memory. A sender is not turned away, since its message has been taken.
  const claim = options.asSender ? undefined : claimOf(call.http.env.incoming);
  let heldBytes = 0;
  const hold = (bytes: number): void => {
    heldBytes += bytes;
    claim?.growTo(heldBytes);
  };
  const send = (event: AgentEvent): void => {
    const text = stringifyExact(call.wrap(writeEvent(event, call.version)));
    stream?.send(text);
    if (event.kind !== "task") hold(text.length);
  };
  try {
    const { cut } = await followTask(call.ctx, id, {
      http: call.http,
      asSender: options.asSender,
      fromTurnStart: options.asSender,
      onStart(view) {
        for (const { body } of view.record.updates) hold(body.length);
        stream = openEventStream(call.http);
        send(view.toTask(options.historyLength));
      },
      onUpdate: send,
    });
    if (cut === "stopping")
      throw new AppError(
        "platform_unavailable",
        "the server is restarting; the task goes on, so subscribe to it again",
      );
  } catch (error) {
    if (!stream) throw error;
    // To a client, a stream that just stops looks like one that finished.
    stream.send(stringifyExact({ ...call.wrap(undefined), error: toRpcFailure(call.ctx, error).error }));
  }
  const { end, response } = stream as EventStream;
  end();
  return response;
}
