import { expect, test } from "vitest";
import { readEvent, readPart } from "./read-wire.ts";

test.for([{ toString: 1 }, [{ toString: 1 }]])("%j in place of a word reads as if it were left out", (odd) => {
  const task = { status: { state: odd, message: { role: odd } }, artifacts: [{ artifactId: odd }] };
  expect(readEvent(task)).toMatchObject({
    status: { state: "unknown", message: { role: "agent" } },
    artifacts: [{ artifactId: "artifact-1" }],
  });
});

test.for([null, 7, {}])("a part whose kind is %j gets the kind that its content shows", (kind) => {
  const parts = [{ text: "a" }, { raw: "YQ==" }, { data: {} }].map((part) => readPart({ ...part, kind }));
  expect(parts.map((part) => part.kind)).toEqual(["text", "file", "data"]);
});
