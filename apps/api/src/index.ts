export { StartupError } from "@flotilla/db";
export { restoreBackup, takeBackup } from "./boot/backup.ts";
export { type Booted, type BootOptions, boot } from "./boot/boot.ts";
export { findLocalServer, type LocalServer } from "./boot/data-dir.ts";
export { keyFile } from "./boot/key-file.ts";
export { rekey } from "./boot/rekey.ts";
export { readDataDirSetting, readSettings, readStorageSettings, type Settings } from "./boot/settings.ts";
