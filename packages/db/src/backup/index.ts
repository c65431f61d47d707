export { hasTable } from "../migrate.ts";
export { dump } from "./dump.ts";
export { MaintenanceError } from "./error.ts";
export { BackupReader, BackupWriter, type KeyIds, type Manifest } from "./file-format.ts";
export { load } from "./load.ts";
export { eachOrg, enterOrgScope, listOrgIds, Maintenance, type RawTx } from "./maintenance.ts";
