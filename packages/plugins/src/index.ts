export { contentHash, sha256 } from "./content-hash.ts";
export { formatFault, PluginError, type PluginFault } from "./faults.ts";
export { MANIFEST, type PluginContents, type PluginFile, type Skipped, skippedWarning } from "./files.ts";
export { type PluginManifest, readManifest } from "./manifest.ts";
export { packPlugin, streamPlugin } from "./pack.ts";
export { readPluginFolder } from "./read-folder.ts";
export { unpackPlugin } from "./unpack.ts";
export { requireValid, skillsOf, type Validation, validatePlugin } from "./validate.ts";
export { withContentHash } from "./write-hash.ts";
