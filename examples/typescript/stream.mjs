// Streams its answer a word at a time, and stops when the task is canceled.
import { setTimeout as sleep } from "node:timers/promises";
import { Agent } from "@flotilla/sdk";

await new Agent().run(async (task) => {
  await task.progress("Warming up");
  for (const word of task.text.split(/(?= )/)) {
    await sleep(100, undefined, { signal: task.signal });
    await task.stream(word.toUpperCase());
  }
});
