export { adminTools, adminToolset } from "./admin-tools.ts";
export { agentToolset } from "./agent-toolset.ts";
export type { AgentContext, Seat, Session } from "./context.ts";
export { type HttpCall, serveHttp } from "./http.ts";
export { agentTools } from "./registry.ts";
export type { Toolset } from "./server.ts";
export { serveAgent, TokenRefusedError } from "./stdio/serve-agent.ts";
export { type HostOptions, serveHost } from "./stdio/serve-host.ts";
export type { Tool, ToolResult } from "./tool.ts";
