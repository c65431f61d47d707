import { isV1JsonRpcMethod } from "@a2a-js/sdk/compat/v0_3";
import { type A2aVersion, requestParts } from "@flotilla/protocol";
import { parseStored } from "../json/exact-json.ts";
import { asJson, type Json, type Message } from "./model.ts";
import { readMessage } from "./read-wire.ts";
import { writeMessage } from "./write-wire.ts";

export const sendMethods = {
  "0.3": { send: "message/send", stream: "message/stream" },
  "1.0": { send: "SendMessage", stream: "SendStreamingMessage" },
} as const;

/** A JSON-RPC request that sends a message, in whichever version its method name belongs to. */
export class SendRequest {
  readonly version: A2aVersion;
  readonly params: Json;
  /** Exactly as it was sent. */
  readonly wireMessage: Json;

  constructor(readonly envelope: Json) {
    this.version = isV1JsonRpcMethod(String(envelope.method)) ? "1.0" : "0.3";
    this.params = asJson(envelope.params);
    this.wireMessage = asJson(this.params.message);
  }

  static parse(stored: string): SendRequest {
    return new SendRequest(asJson(parseStored(stored)));
  }

  get message(): Message {
    return readMessage({ ...this.wireMessage, parts: requestParts(this.envelope) }, "user");
  }

  get configuration(): Json {
    return asJson(this.params.configuration);
  }

  get streams(): boolean {
    return this.envelope.method === sendMethods[this.version].stream;
  }

  get blocks(): boolean {
    return !this.streams && this.configuration.blocking !== false && this.configuration.returnImmediately !== true;
  }

  /** Its message for a reader of that version, untouched when the versions match. */
  messageIn(version: A2aVersion): Json {
    return version === this.version && this.wireMessage.parts ? this.wireMessage : writeMessage(this.message, version);
  }
}
