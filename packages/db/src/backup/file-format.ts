import { createHash } from "node:crypto";
import { PassThrough, Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { constants, createGunzip, createGzip } from "node:zlib";
import { MaintenanceError } from "./error.ts";

// Every later release must read what this one writes. docs/backup.md describes the format.
const FORMAT = 1;
const SIGNATURE = "flotilla-backup ";
const GZIP_MARK = 0x1f;
const LINE_FEED = 0x0a;
const LONGEST_LINE_BYTES = 16 * 1024 * 1024;
const CHUNK_BYTES = 256 * 1024;

/** Ids only: a key never goes into a backup. */
export interface KeyIds {
  /** Those that have ever encrypted in this installation. */
  known: string[];
  /** Those under which a value is stored. */
  needed: string[];
}

export interface Manifest {
  /** The release that wrote it. */
  version: string;
  takenAt: string;
  /** How many migrations the database had. */
  level: number;
  orgs: number;
  keys: KeyIds;
}

/** A waiting job, in the terms of the queue's public functions. Its own tables change with its releases. */
export interface Job {
  name: string;
  payload: string;
  queue: string | null;
  key: string | null;
  priority: number;
  flags: string[] | null;
  run_at: string;
  attempts: number;
  max_attempts: number;
}

export type Section = { table: string; columns: string[] } | { sequences: Record<string, string> } | { jobs: Job[] };

/** One line of JSON. `bytes` is followed by that much COPY text, of the last table named. */
type Entry = Section | { bytes: number } | { sha256: string };

export class BackupWriter {
  readonly #gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: CHUNK_BYTES });
  readonly #hash = createHash("sha256");
  readonly #written: Promise<void>;
  #rows: Buffer[] = [];
  #rowBytes = 0;

  /** `send` takes the file's bytes, and ends once all of them are written. */
  constructor(send: (bytes: Readable) => Promise<void>) {
    this.#written = send(this.#gzip).catch((error: Error) => {
      throw new MaintenanceError(`the backup could not be written: ${error.message}`);
    });
    // Whoever writes next hears of the failure.
    this.#written.catch(() => this.#gzip.destroy());
  }

  begin(manifest: Manifest): Promise<void> {
    return this.#write(`${SIGNATURE}${FORMAT}\n${JSON.stringify(manifest)}\n`);
  }

  async section(section: Section): Promise<void> {
    await this.#flushRows();
    await this.#entry(section);
  }

  async rows(text: Buffer): Promise<void> {
    this.#rows.push(text);
    this.#rowBytes += text.length;
    if (this.#rowBytes >= CHUNK_BYTES) await this.#flushRows();
  }

  async finish(): Promise<void> {
    await this.#flushRows();
    await this.#entry({ sha256: this.#hash.copy().digest("hex") });
    this.#gzip.end();
    await this.#written;
  }

  /** Leaves what was sent without its end, so that nothing takes it for a whole backup. */
  async abort(): Promise<void> {
    this.#gzip.destroy();
    await this.#written.catch(() => {});
  }

  async #flushRows(): Promise<void> {
    const rows = this.#rows.splice(0);
    if (rows.length === 0) return;
    await this.#entry({ bytes: this.#rowBytes });
    this.#rowBytes = 0;
    await this.#write(rows.length === 1 && rows[0] ? rows[0] : Buffer.concat(rows));
  }

  #entry(entry: Entry): Promise<void> {
    return this.#write(`${JSON.stringify(entry)}\n`);
  }

  async #write(data: string | Buffer): Promise<void> {
    this.#hash.update(data);
    const taken = await new Promise<boolean>((resolve) => {
      // A stream that is destroyed while full never calls back.
      const closed = (): void => resolve(false);
      this.#gzip.once("close", closed).write(data, (error) => {
        this.#gzip.off("close", closed);
        resolve(!error);
      });
    });
    if (!taken) await this.#written;
  }
}

const foreign = (): Error => new MaintenanceError("this is not a file that `flotilla backup` wrote");
const truncated = (): Error => new MaintenanceError("the backup is cut short: copy it again, or use another");
const damaged = (): Error => new MaintenanceError("the backup is damaged: copy it again, or use another");

export const tooNew = (): Error =>
  new MaintenanceError("the backup was made by a newer Flotilla: upgrade this one to restore it");

/** The file's content. One that a browser or an archiver has already unpacked is as good. */
async function* unpack(source: Readable): AsyncGenerator<Buffer> {
  try {
    const chunks = source[Symbol.asyncIterator]();
    const first = await chunks.next();
    if (first.done) throw new MaintenanceError("the backup is empty");
    const content = first.value[0] === GZIP_MARK ? createGunzip({ chunkSize: CHUNK_BYTES }) : new PassThrough();
    const whole = async function* (): AsyncGenerator<Buffer> {
      yield first.value;
      yield* chunks;
    };
    // Its failure destroys `content`, and so is thrown below.
    pipeline(Readable.from(whole(), { objectMode: false }), content).catch(() => {});
    yield* content;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (error instanceof MaintenanceError) throw error;
    if (code?.startsWith("Z_")) throw code === "Z_BUF_ERROR" ? truncated() : damaged();
    throw new MaintenanceError(`the backup could not be read: ${message}`);
  }
}

export class BackupReader {
  readonly #content: AsyncGenerator<Buffer>;
  readonly #hash = createHash("sha256");
  #unread: Buffer = Buffer.alloc(0);
  /** The entry that has been read and not yet acted on. It is null once the checksum has been found right. */
  #ahead: Exclude<Entry, { sha256: string }> | null | undefined;
  #rowBytesLeft = 0;
  #failure: unknown;

  constructor(source: Readable) {
    this.#content = unpack(source);
  }

  async manifest(): Promise<Manifest> {
    for (const expected of Buffer.from(SIGNATURE)) if ((await this.#take(1))[0] !== expected) throw foreign();
    const format = await this.#json();
    if (format !== FORMAT) throw Number(format) > FORMAT ? tooNew() : damaged();
    const manifest = (await this.#json()) as Manifest | null;
    const { level, keys } = manifest ?? {};
    if (!manifest || !Number.isInteger(level) || ![keys?.known, keys?.needed].every(Array.isArray)) throw damaged();
    return manifest;
  }

  /** The next section, passing over any rows not yet read. Null means that the whole file has been found sound. */
  async section(): Promise<Section | null> {
    while (await this.#nextRows());
    const section = this.#ahead as Section | null;
    if (section) this.#ahead = undefined;
    return section;
  }

  /** The COPY text of the table that the last section named. */
  async *rows(): AsyncGenerator<Buffer> {
    for (let text = await this.#nextRows(); text; text = await this.#nextRows()) yield text;
  }

  /** Reads to the end, and throws what is wrong with the file, if anything is. */
  async verifyRest(): Promise<void> {
    if (this.#failure) throw this.#failure;
    while (await this.section());
  }

  async #nextRows(): Promise<Buffer | null> {
    try {
      while (this.#rowBytesLeft === 0) {
        if (this.#ahead === undefined) this.#ahead = await this.#entry();
        if (!this.#ahead || !("bytes" in this.#ahead)) return null;
        if (!Number.isSafeInteger(this.#ahead.bytes) || this.#ahead.bytes < 0) throw damaged();
        this.#rowBytesLeft = this.#ahead.bytes;
        this.#ahead = undefined;
      }
      const text = await this.#take(this.#rowBytesLeft);
      this.#rowBytesLeft -= text.length;
      return text;
    } catch (error) {
      this.#failure = error;
      throw error;
    }
  }

  async #entry(): Promise<Exclude<Entry, { sha256: string }> | null> {
    const soFar = this.#hash.copy().digest("hex");
    const entry = (await this.#json()) as Entry | null;
    if (typeof entry !== "object" || entry === null) throw damaged();
    if (!("sha256" in entry)) return entry;
    if (entry.sha256 !== soFar || (await this.#fill())) throw damaged();
    return null;
  }

  async #json(): Promise<unknown> {
    const pieces: Buffer[] = [];
    for (let size = 0; size <= LONGEST_LINE_BYTES; ) {
      await this.#fill();
      const piece = await this.#take(this.#unread.indexOf(LINE_FEED) + 1 || this.#unread.length);
      pieces.push(piece);
      size += piece.length;
      if (piece.at(-1) !== LINE_FEED) continue;
      try {
        return JSON.parse(Buffer.concat(pieces).toString());
      } catch {
        break;
      }
    }
    throw damaged();
  }

  /** At least one byte, and at most so many. */
  async #take(most: number): Promise<Buffer> {
    if (!(await this.#fill())) throw truncated();
    const taken = this.#unread.subarray(0, most);
    this.#unread = this.#unread.subarray(taken.length);
    this.#hash.update(taken);
    return taken;
  }

  /** Whether there is more to read. */
  async #fill(): Promise<boolean> {
    if (this.#unread.length === 0) this.#unread = (await this.#content.next()).value ?? this.#unread;
    return this.#unread.length > 0;
  }
}
