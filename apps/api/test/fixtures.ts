import { test as base } from "vitest";
import { startApp } from "./app.ts";

export { Agent, createDatabase, Org } from "./app.ts";
export { Client, message } from "./client.ts";
export { answerWith, startPushAgent } from "./push-agent.ts";

/**
 * `app` is one server for the whole file, and `org` a new org in it for each test.
 * `start(overrides)` gives a test a server of its own, which ends with it.
 */
export const test = base.extend({
  app: [
    // biome-ignore lint/correctness/noEmptyPattern: vitest reads a fixture's needs from this pattern
    async ({}, use) => {
      const app = await startApp();
      await use(app);
      await app.close();
    },
    { scope: "file" },
  ],
  org: async ({ app }, use) => use(await app.newOrg()),
  start: async ({ onTestFinished }, use) =>
    use(async (overrides) => {
      const app = await startApp(overrides);
      onTestFinished(() => app.close());
      return app;
    }),
});
