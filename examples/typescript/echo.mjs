// The smallest agent. It reads PLATFORM_URL, WORKSPACE_ID and FLOTILLA_TOKEN, and needs no open port.
import { Agent } from "@flotilla/sdk";

const reason = await new Agent().run((task) => `You said: ${task.text}`);
console.log(`Ended: ${reason}`);
