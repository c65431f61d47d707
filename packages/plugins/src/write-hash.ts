import { isMap, isScalar, Scalar } from "yaml";
import { contentHash } from "./content-hash.ts";
import { invalidPlugin, type PluginFault } from "./faults.ts";
import { MANIFEST, type PluginFile } from "./files.ts";
import { type ParsedManifest, parseManifest } from "./manifest.ts";

/** The files with the right `sha256` in their manifest, which keeps its comments and line ends and becomes UTF-8. */
export function withContentHash(files: readonly PluginFile[]): PluginFile[] {
  const faults: PluginFault[] = [];
  const parsed = parseManifest(files, faults);
  if (!parsed) throw invalidPlugin(faults);
  const content = Buffer.from(withHash(parsed, contentHash(files)));
  return files.map((file) => (file.path === MANIFEST ? { ...file, content } : file));
}

function withHash({ text, fields: { document } }: ParsedManifest, hash: string): string {
  const { contents } = document;
  const old = document.get("sha256", true);
  if (isScalar(old) && old.value === hash) return text;
  const lineEnd = text.includes("\r\n") ? "\r\n" : "\n";
  // In quotes, since other readers would take a hash of only digits for a number.
  const quoted = Object.assign(new Scalar(hash), { type: Scalar.QUOTE_DOUBLE });
  if (isScalar(old) && old.range && old.value !== "" && !old.type?.startsWith("BLOCK"))
    return `${text.slice(0, old.range[0])}"${hash}"${text.slice(old.range[1])}`;
  const start = contents?.range[0] ?? 0;
  const isPlainBlock = isMap(contents) && !contents.flow && (start === 0 || text[start - 1] === "\n");
  if (isPlainBlock && !document.has("sha256") && !document.directives.docEnd)
    return `${text}${text.endsWith("\n") ? "" : lineEnd}sha256: "${hash}"${lineEnd}`;
  document.set("sha256", quoted);
  return document.toString({ lineWidth: 0 }).replace(/\r?\n/g, lineEnd);
}
