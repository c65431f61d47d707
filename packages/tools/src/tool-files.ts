import { fileURLToPath } from "node:url";

/** A file that is run or copied as it is. The build puts the folder beside the bundle, as it is beside this module. */
export const toolFile = (path: string): string => fileURLToPath(new URL(`tool-files/${path}`, import.meta.url));
