import { expect, test } from "vitest";
import { readHeaders } from "./headers.ts";

test("headers come from arguments and variables", async () => {
  const options = { header: ["X-Url: http://a:1 "], headerEnv: ["Authorization=AUTH"] };
  expect(await readHeaders(options, { AUTH: "Bearer k\n" })).toEqual({
    "X-Url": "http://a:1",
    Authorization: "Bearer k",
  });
  expect(await readHeaders({}, {})).toBeUndefined();
});

test.each([
  [{ header: ["Bearer hunter2"] }, "--header takes"],
  [{ header: ["A: hunter2", "a: hunter2"] }, "given twice"],
  [{ header: ["A:"] }, "is empty"],
  [{ headerEnv: ["A=Bearer hunter2"] }, "--header-env takes"],
  [{ headerEnv: ["A=hunter2"] }, "is not set"],
])("%j is refused without being quoted", async (options, reason) => {
  const { message } = await readHeaders(options, {}).catch((error) => error);
  expect(message).toContain(reason);
  expect(message).not.toContain("hunter2");
});
