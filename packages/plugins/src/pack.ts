import { pipeline, Readable } from "node:stream";
import { createGzip } from "node:zlib";
import { foldersOf } from "@flotilla/protocol";
import { Header } from "tar/header";
import { Pax } from "tar/pax";
import { type PluginFile, sortedByPath } from "./files.ts";
import { Inventory } from "./inventory.ts";

const BLOCK = 512;

function* headerOf(path: string, type: "File" | "Directory", mode: number, size: number): Generator<Buffer> {
  const block = Buffer.alloc(BLOCK);
  const needsPax = new Header({ path, type, mode, size, uid: 0, gid: 0, mtime: new Date(0) }).encode(block);
  if (needsPax) yield new Pax({ path }).encode();
  yield block;
}

function* blocksOf(files: readonly PluginFile[]): Generator<Buffer> {
  const written = new Set<string>();
  for (const { path, content, executable } of sortedByPath(files)) {
    for (const folder of foldersOf(path).filter((each) => !written.has(each))) {
      written.add(folder);
      yield* headerOf(`${folder}/`, "Directory", 0o755, 0);
    }
    yield* headerOf(path, "File", executable ? 0o755 : 0o644, content.length);
    yield content;
    yield Buffer.alloc(-content.length & (BLOCK - 1));
  }
  yield Buffer.alloc(2 * BLOCK);
}

/** `packPlugin` a piece at a time. */
export function streamPlugin(files: readonly PluginFile[]): AsyncIterable<Buffer> {
  const inventory = new Inventory();
  for (const { path, content } of files) inventory.addFile(path, content.length);
  // Errors reach whoever reads the last stream.
  return pipeline(Readable.from(blocksOf(files)), createGzip(), () => {});
}

/** A gzipped tar with no wrapping folder, owners or times, so the same files give the same bytes. */
export async function packPlugin(files: readonly PluginFile[]): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const piece of streamPlugin(files)) pieces.push(piece);
  return Buffer.concat(pieces);
}
