import { answerText, textOfParts } from "@flotilla/protocol";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readEvent } from "../a2a/read-wire.ts";
import { SendRequest } from "../a2a/send-request.ts";
import { TaskFold } from "../a2a/task-fold.ts";
import { writeEvent, writeTask } from "../a2a/write-wire.ts";
import { profileOf } from "../cards/agent-profile.ts";
import { buildCard } from "../cards/build-card.ts";
import { parseStored, stringifyExact } from "../json/exact-json.ts";
import { agentCard, anyAgentEvent, anyVersion, message } from "./a2a-shapes.ts";
import { patience, runs } from "./effort.ts";
import { nearly } from "./spoil.ts";
import { objectOf, toJsonText, urlText } from "./values.ts";

const nearlyText = (valid) => nearly(valid, 3).map(toJsonText);
const overTheWire = (value) => parseStored(stringifyExact(value));

test("whatever an agent says is no event, or one that reads back as the same kind in either version", patience, () => {
  fc.assert(
    fc.property(nearlyText(anyAgentEvent), anyVersion, (text, version) => {
      const result = parseStored(text);
      expect(answerText({ result })).toBeTypeOf("string");
      const event = readEvent(result);
      if (!event) return;
      const again = readEvent(overTheWire(writeEvent(event, version)));
      expect(again.kind).toBe(event.kind);
      if (event.kind === "message") expect(again.role).toBe(event.role);
    }),
    runs(1000),
  );
});

test("any events in any order add up to a task that either version can carry", patience, () => {
  fc.assert(
    fc.property(fc.array(nearlyText(anyAgentEvent), { maxLength: 4 }), anyVersion, (texts, version) => {
      const fold = new TaskFold();
      const updates = texts.flatMap((text) => readEvent(parseStored(text)) ?? []).flatMap((event) => fold.apply(event));
      for (const update of updates) expect(readEvent(overTheWire(writeEvent(update, version))).kind).toBe(update.kind);
      expect(readEvent(overTheWire(writeTask(fold.toTask(), version))).kind).toBe("task");
      expect(fold.answerParts().every((part) => typeof part.kind === "string")).toBe(true);
    }),
    runs(300),
  );
});

test("any request has a message, which can be written in either version", patience, () => {
  const params = nearlyText(objectOf({ message: fc.oneof(message("0.3", "user"), message("1.0", "user")) }));
  fc.assert(
    fc.property(fc.constantFrom("message/send", "SendMessage"), params, anyVersion, (method, text, version) => {
      const sent = SendRequest.parse(`{"method":"${method}","params":${text}}`);
      expect(["user", "agent"]).toContain(sent.message.role);
      expect(textOfParts(sent.message.parts)).toBeTypeOf("string");
      expect(overTheWire(sent.messageIn(version))).toHaveProperty("parts");
    }),
    runs(500),
  );
});

test("any card gives a profile, and a card of ours with a name and a skill", patience, () => {
  const cards = nearlyText(agentCard(urlText)).filter((text) => text.startsWith("{"));
  fc.assert(
    fc.property(cards, anyVersion, (text, version) => {
      const card = parseStored(text);
      const url = "https://agent.invalid/a2a";
      expect(["0.3", "1.0"]).toEqual(expect.arrayContaining(profileOf(card, url).versions));
      const workspace = { id: "1", name: "Scout", url, deliveryMode: "push", agentCard: card };
      const ours = overTheWire(buildCard(workspace, "https://flotilla.invalid", version));
      expect(ours.name).toMatch(/./s);
      expect(ours.skills[0].id).toMatch(/./s);
    }),
    runs(500),
  );
});
