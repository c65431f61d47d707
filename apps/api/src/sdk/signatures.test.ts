import { createPushVerifier, SignatureError } from "@flotilla/sdk";
import { decodeJwt, decodeProtectedHeader, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { expect } from "vitest";
import { message, test } from "../../test/fixtures.ts";
import { startAgent, startRelay } from "../../test/sdk.ts";

/** A serving agent behind a relay, with one genuine push that it has handled. */
async function overhear(org) {
  const workspace = await org.newAgent();
  const { agent, tasks } = await startAgent(workspace, () => "handled", { way: "serve" });
  const { url } = (await org.get(workspace.path)).body;
  const relay = await startRelay(url);
  await agent.register({}, { pushUrl: `${relay.url}/a2a` });
  expect((await org.post(`${workspace.path}/a2a`, message("pay 10"))).text).toContain("handled");
  const { headers, body } = relay.calls.find(({ method }) => method === "POST");
  const push = async (signature?: string, text = body) =>
    (
      await fetch(relay.url, {
        method: "POST",
        body: text,
        headers: signature ? { "X-Flotilla-Signature": signature } : {},
      })
    ).status;
  return { workspace, tasks, push, body, signature: headers["x-flotilla-signature"] };
}

test("a push that is unsigned, forged, tampered with, meant for another or replayed never reaches the handler", async ({
  org,
}) => {
  const { tasks, push, body, signature } = await overhear(org);
  const other = await overhear(org);
  const claims = decodeJwt(signature);
  const { privateKey } = await generateKeyPair("EdDSA");
  const forged = await new SignJWT(claims).setProtectedHeader(decodeProtectedHeader(signature)).sign(privateKey);

  for (const bad of [undefined, "nonsense", forged, new UnsecuredJWT(claims).encode()])
    expect(await push(bad)).toBe(401);
  expect(await push(signature, body.replace("pay 10", "pay 99"))).toBe(401);
  expect(await push(other.signature, other.body)).toBe(401);
  expect(await push(signature)).toBe(409);
  expect(tasks).toHaveLength(1);
});

test("the verifier alone gives the task and its caller", async ({ app, org }) => {
  const { workspace, tasks, body, signature } = await overhear(org);
  const verify = createPushVerifier(`${app.url}/`, workspace.id);
  expect(await verify(signature, body)).toEqual({ taskId: tasks[0].id, caller: "canvas" });
  await expect(verify(signature, `${body} `)).rejects.toThrow(SignatureError);
});
