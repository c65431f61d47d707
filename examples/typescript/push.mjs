// Has its messages pushed to a port of its own. On another machine, also give `host`, `port` and `publicUrl`.
import { Agent } from "@flotilla/sdk";

await new Agent().serve((task) => `Pushed to me: ${task.text}`);
