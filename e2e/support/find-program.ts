import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Where a program is installed. Debian keeps servers in `/usr/sbin`, which is not on an ordinary user's PATH. */
export const findProgram = (name: string): string | undefined =>
  [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"]
    .map((dir) => join(dir, name))
    .find((path) => existsSync(path));
