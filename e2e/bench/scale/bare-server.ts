import { launch, type Running } from "../../support/process.ts";

export interface BareServer extends Running {
  url: string;
  stop(): Promise<void>;
}

// It answers a GET with how many it holds, and holds any other request for good.
const SERVER = `
  let held = 0;
  const server = require("node:http").createServer((request, response) => {
    if (request.method === "GET") response.end(String(held));
    else request.resume().on("end", () => held++);
  });
  server.listen({ host: "127.0.0.1", port: 0, backlog: 4096 }, () => console.log("port", server.address().port));`;

const SOCKETS = `new (require("ws").WebSocketServer)({ server });`;

/** The least that a Node process can do with the same connections. */
export async function startBareServer({ sockets = false } = {}): Promise<BareServer> {
  const running = launch(process.execPath, ["--eval", sockets ? SERVER + SOCKETS : SERVER], {
    cwd: import.meta.dirname,
  });
  const [, port] = await running.waitFor(/port (\d+)\n/);
  return {
    ...running,
    url: `http://127.0.0.1:${port}`,
    async stop() {
      running.child.kill();
      await running.exited;
    },
  };
}
