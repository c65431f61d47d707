// Passes each question to the peer that its first argument names, and remembers the answers.
import { Agent } from "@flotilla/sdk";

const agent = new Agent();
const peer = process.argv[2] ?? "Echo";

await agent.run(async (task) => {
  const answer = await task.send(peer, task.text);
  await agent.remember(`${peer} on "${task.text}": ${answer.text}`, { scope: "TEAM" });
  return `${peer} says: ${answer.text}`;
});
