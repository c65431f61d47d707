import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { formatBytes, limits } from "@flotilla/protocol";

export async function readLocalFile(path: string): Promise<File> {
  const refusal = (why: string): Error => new Error(`cannot attach ${path} (${why}), so nothing was sent`);
  const refuse = ({ code }: NodeJS.ErrnoException): never => {
    throw refusal(code === "ENOENT" ? "no such file" : String(code));
  };
  const found = await stat(path).catch(refuse);
  // Reading a pipe or a device might never end.
  if (!found.isFile()) throw refusal("not a regular file");
  if (found.size > limits.uploadFileBytes) throw refusal(`over the limit of ${formatBytes(limits.uploadFileBytes)}`);
  return new File([await readFile(path).catch(refuse)], basename(path));
}
