import { once } from "node:events";
import { connect } from "node:net";
import { expect, test } from "vitest";
import { listen } from "./listen.ts";

test("a connection that never sent a request does not hold up a stop", async () => {
  const http = await listen("127.0.0.1", 0, () => new Response("ok"));
  const unused = connect(http.port, "127.0.0.1");
  await once(unused, "connect");
  // Connections are accepted in order, so after this the server has the first.
  expect(await (await fetch(`http://127.0.0.1:${http.port}`)).text()).toBe("ok");
  await Promise.all([http.drain(), once(unused, "close")]);
});
