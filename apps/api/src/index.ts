export { StartupError } from "@flotilla/db";
export { type Booted, type BootOptions, boot } from "./boot/boot.ts";
export { findLocalServer, type LocalServer } from "./boot/data-dir.ts";
export { readDataDirSetting, readSettings, type Settings } from "./boot/settings.ts";
