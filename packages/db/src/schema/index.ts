export * from "./agent-state.ts";
export * from "./credentials.ts";
export * from "./messages.ts";
export * from "./orgs.ts";
export * from "./platform.ts";
export * from "./schedules.ts";
export * from "./tasks.ts";
export * from "./workspaces.ts";
