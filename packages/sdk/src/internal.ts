// For Flotilla's own command and MCP server. None of this is the SDK's public interface.
export { namesakeWarning } from "./admin/namesake-warning.ts";
export { messageOf } from "./errors.ts";
export { backOff, isTransient } from "./http/backoff.ts";
export { HttpClient } from "./http/client.ts";
export { segment } from "./http/segment.ts";
export { loadInstaller } from "./plugins/load-installer.ts";
export { readPrivateFile, writePrivateFile } from "./private-file.ts";
export { checkToken, configDir, fromEnv, platformUrl } from "./settings.ts";
