import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { limits } from "@flotilla/protocol";
import { Parser } from "tar/parse";
import type { ReadEntry } from "tar/read-entry";
import { PluginError } from "./faults.ts";
import type { PluginContents } from "./files.ts";
import { Inventory, safeNames, tooLarge } from "./inventory.ts";

/** The files, and for each its headers and padding. Without this bound a bomb could hide between the entries. */
const TAR_BYTES = limits.pluginBytes + limits.pluginEntries * 4096;
const PAX_HEADER_BYTES = 64 * 1024;
const BLOCK = 512;
const GZIP_FIRST_BYTE = 0x1f;

const FILE_TYPES = new Set(["File", "OldFile", "ContiguousFile"]);
const SKIPPED_TYPES = new Map([
  ["SymbolicLink", "a symbolic link"],
  ["Link", "a hard link"],
]);

export interface UnpackOptions {
  /** Everything lies in one folder, as in GitHub's archives, which is taken off. */
  wrapped?: boolean;
  /** Told the size of the files so far, before the last is read. It refuses by throwing. */
  makeRoom?(bytes: number): void;
}

const damaged = (why: string): PluginError =>
  new PluginError("archive", `the archive is not a whole gzipped tar (${why})`);

/**
 * Reads an archive from anyone into memory. It refuses paths that escape or clash, devices and what is over the
 * limits, and reports links as skipped.
 */
export async function unpackPlugin(
  archive: Uint8Array | AsyncIterable<Uint8Array>,
  options: UnpackOptions = {},
): Promise<PluginContents> {
  const reader = new TarReader(options);
  try {
    await pipeline(
      bounded(archive instanceof Uint8Array ? [archive] : archive),
      createGunzip({ chunkSize: 64 * 1024 }),
      async (tar: AsyncIterable<Buffer>) => {
        for await (const piece of bounded(tar)) reader.write(piece);
      },
    );
  } catch (error) {
    // A stream that is left early reports an abort, which would hide the reason.
    reader.throwIfFailed();
    throw error instanceof Error && "code" in error && /^Z_/.test(String(error.code)) ? damaged(error.message) : error;
  }
  return reader.end();

  async function* bounded<T extends Uint8Array>(pieces: Iterable<T> | AsyncIterable<T>): AsyncGenerator<T> {
    let bytes = 0;
    for await (const piece of pieces) {
      bytes += piece.length;
      if (bytes > TAR_BYTES) reader.fail(tooLarge());
      reader.throwIfFailed();
      yield piece;
    }
  }
}

/** The parser decodes each piece of a long path by itself, so a piece ends at a block that splits no character. */
function cutBetweenCharacters(bytes: Buffer): number {
  const last = Math.floor((bytes.length - 1) / BLOCK) * BLOCK;
  const cuts = [0, 1, 2, 3].map((back) => Math.max(last - back * BLOCK, 0));
  return cuts.find((cut) => ((bytes[cut] ?? 0) & 0xc0) !== 0x80) ?? last;
}

class TarReader {
  readonly #contents: PluginContents = { files: [], skipped: [] };
  readonly #inventory = new Inventory();
  readonly #parser = new Parser({ strict: true, brotli: false, zstd: false, maxMetaEntrySize: PAX_HEADER_BYTES });
  readonly #options: UnpackOptions;
  #wrapper: string | undefined;
  #failure: unknown;
  #started = false;
  #ended = false;
  #heldBack = Buffer.alloc(0);
  #missingBytes = 0;

  constructor(options: UnpackOptions) {
    this.#options = options;
    this.#parser.on("error", (error: Error) => this.fail(damaged(error.message)));
    this.#parser.on("eof", () => {
      this.#ended = true;
    });
    this.#parser.on("ignoredEntry", () => this.fail(damaged("it has an entry of an unknown kind")));
    this.#parser.on("entry", (entry: ReadEntry) => {
      try {
        if (!this.#failure) this.#take(entry);
      } catch (error) {
        this.fail(error);
      }
      entry.resume();
    });
  }

  fail(error: unknown): void {
    this.#failure ??= error;
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure;
  }

  write(piece: Buffer): void {
    // The parser would inflate a second layer by itself, past our count.
    if (!this.#started && piece[0] === GZIP_FIRST_BYTE) this.fail(damaged("it is gzipped twice"));
    this.#started = true;
    // It would also keep all that follows the end mark, and copy it anew for each piece.
    if (!this.#failure && !this.#ended) {
      const unread = Buffer.concat([this.#heldBack, piece]);
      const cut = cutBetweenCharacters(unread);
      this.#heldBack = unread.subarray(cut);
      this.#parser.write(unread.subarray(0, cut));
    }
    this.throwIfFailed();
  }

  end(): PluginContents {
    this.#parser.end(this.#heldBack);
    if (this.#missingBytes !== 0) this.fail(damaged("a file is cut short"));
    this.throwIfFailed();
    return this.#contents;
  }

  #take(entry: ReadEntry): void {
    const path = this.#pathOf(entry);
    const reason = SKIPPED_TYPES.get(entry.type);
    if (entry.type === "Directory") {
      if (path !== "") this.#inventory.addFolder(path);
    } else if (reason) {
      this.#inventory.addFile(path, 0);
      this.#contents.skipped.push({ path, reason });
    } else if (FILE_TYPES.has(entry.type)) this.#takeFile(path, entry);
    else throw new PluginError("archive", `the path ${JSON.stringify(path)} is a device or another special file`);
  }

  #takeFile(path: string, entry: ReadEntry): void {
    if (!Number.isInteger(entry.size) || entry.size < 0) throw damaged("a file has no proper size");
    this.#inventory.addFile(path, entry.size);
    this.#options.makeRoom?.(this.#inventory.bytes);
    const content = Buffer.alloc(entry.size);
    let filled = 0;
    this.#missingBytes += content.length;
    entry.on("data", (piece: Buffer) => {
      filled += piece.copy(content, filled);
      this.#missingBytes -= piece.length;
    });
    this.#contents.files.push({ path, content, executable: ((entry.mode ?? 0) & 0o111) !== 0 });
  }

  #pathOf(entry: ReadEntry): string {
    const names = safeNames(String(entry.path));
    if (!this.#options.wrapped) return names.join("/");
    this.#wrapper ??= names[0];
    if (names[0] !== this.#wrapper) throw new PluginError("archive", "the archive has more than one folder at its top");
    return names.slice(1).join("/");
  }
}
