import { StreamResponse } from "@a2a-js/sdk";
import { legacyPushNotificationToV1StreamResponse } from "@a2a-js/sdk/compat/v0_3";
import { V03PushNotificationSerializer } from "@a2a-js/sdk/compat/v0_3/server";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readEvent } from "./read-wire.ts";
import { writeEvent } from "./write-wire.ts";

// Events in 1.0's wire form, without the empty lists and strings that protobuf does not write.
const word = fc.stringMatching(/^[a-z]{1,8}$/);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const shape = (required, optional = {}) =>
  fc.record({ ...required, ...optional }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const scalar = fc.oneof(fc.integer(), fc.boolean(), fc.string({ unit: "grapheme" }));
const object = fc.dictionary(word, fc.oneof(scalar, fc.array(scalar)), {
  minKeys: 1,
  maxKeys: 3,
  noNullPrototype: true,
});
const metadata = object;
const described = { filename: word, mediaType: word, metadata };

function events(onlyIn10 = {}) {
  const part = fc.oneof(
    shape({ text: fc.string({ unit: "grapheme" }) }, { metadata, ...onlyIn10 }),
    shape({ raw: fc.uint8Array({ minLength: 1 }).map((bytes) => Buffer.from(bytes).toString("base64")) }, described),
    shape({ url: fc.webUrl() }, described),
    shape({ data: fc.oneof(object, scalar, fc.array(scalar)) }, { metadata, ...onlyIn10 }),
  );
  const message = shape(
    { messageId: word, role: fc.constantFrom("ROLE_USER", "ROLE_AGENT"), parts: some(part) },
    { taskId: word, contextId: word, metadata, extensions: some(word), referenceTaskIds: some(word) },
  );
  const states = "SUBMITTED WORKING COMPLETED FAILED CANCELED REJECTED INPUT_REQUIRED AUTH_REQUIRED".split(" ");
  const status = shape(
    { state: fc.constantFrom(...states.map((state) => `TASK_STATE_${state}`)) },
    { message, timestamp: fc.constant("2027-01-02T03:04:05.678Z") },
  );
  const artifact = shape({ artifactId: word, parts: some(part) }, { name: word, description: word, metadata });
  const ids = { taskId: word, contextId: word };
  return fc.oneof(
    shape({ message }),
    shape({
      task: shape(
        { id: word, contextId: word, status },
        { artifacts: some(artifact), history: some(message), metadata },
      ),
    }),
    shape({ statusUpdate: shape({ ...ids, status }, { metadata }) }),
    shape({ artifactUpdate: shape({ ...ids, artifact, append: fc.boolean(), lastChunk: fc.boolean() }, { metadata }) }),
  );
}

const ours = (event, version) => JSON.parse(JSON.stringify(writeEvent(readEvent(event), version)));
const holds = (arbitrary, check) => fc.assert(fc.property(arbitrary, check), { seed: 20_270_102, numRuns: 300 });

test("the SDK reads our 0.3 as the event that it came from", () => {
  holds(events(), (event) => {
    const read = legacyPushNotificationToV1StreamResponse(ours(event, "0.3"));
    expect(StreamResponse.toJSON(read)).toEqual(StreamResponse.toJSON(StreamResponse.fromJSON(event)));
  });
});

test("we read the SDK's 0.3 as the event that it came from", () => {
  const serializer = new V03PushNotificationSerializer();
  holds(events(), (event) => {
    expect(ours(JSON.parse(serializer.serialize(StreamResponse.fromJSON(event)).body), "1.0")).toEqual(event);
  });
});

test("an event survives a round trip through the other version, and one within its own", () => {
  holds(events(), (event) => {
    const old = ours(event, "0.3");
    expect([ours(old, "1.0"), ours(old, "0.3")]).toEqual([event, old]);
  });
});

test("1.0 keeps what 0.3 has no place for", () => {
  holds(events({ filename: word, mediaType: word, type: fc.constant("note") }), (event) => {
    expect(ours(event, "1.0")).toEqual(event);
  });
});
