import { fileURLToPath } from "node:url";
import { formatOf } from "./module-format.cjs";

export function load(url, context, nextLoad) {
  const format = url.startsWith("file:") && formatOf(fileURLToPath(url));
  return nextLoad(url, format ? { ...context, format } : context);
}
