export { type Fault, formatFault } from "@flotilla/fleet/yaml";
export { createTool, initTools } from "./scaffold.ts";
export { type Language, type ToolListing, type ToolResult, toolLimits } from "./tool.ts";
export { openToolFolder, type ToolFolder, type ToolFolderOptions } from "./tool-folder.ts";
