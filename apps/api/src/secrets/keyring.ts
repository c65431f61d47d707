import { hkdfSync } from "node:crypto";
import { FlattenedEncrypt, flattenedDecrypt } from "jose";

type Purpose = "secrets" | "session" | "signing";

const derive = (master: Uint8Array, label: string, length: number): Uint8Array =>
  new Uint8Array(hkdfSync("sha256", master, "", `flotilla ${label}`, length));

/** The operator's keys. Each purpose gets a key of its own from them, and the first key is the one that encrypts. */
export class Keyring {
  readonly #keys: ({ kid: string } & Record<Purpose, Uint8Array>)[];

  constructor(masters: readonly Uint8Array[]) {
    this.#keys = masters.map((master) => ({
      kid: Buffer.from(derive(master, "key id", 6)).toString("hex"),
      secrets: derive(master, "secrets", 32),
      session: derive(master, "session", 32),
      signing: derive(master, "signing", 32),
    }));
  }

  /** Derived one way from the keys, so safe to store and to show. */
  get ids(): string[] {
    return this.#keys.map((key) => key.kid);
  }

  current(purpose: Purpose): { kid: string; key: Uint8Array } {
    const [first] = this.#keys;
    if (!first) throw new Error("no encryption key is configured");
    return { kid: first.kid, key: first[purpose] };
  }

  all(purpose: Purpose): { kid: string; key: Uint8Array }[] {
    return this.#keys.map((keys) => ({ kid: keys.kid, key: keys[purpose] }));
  }

  byId(purpose: Purpose, kid: string | undefined): Uint8Array {
    const found = this.#keys.find((key) => key.kid === kid);
    if (!found) throw new Error("encrypted with a key that is not configured");
    return found[purpose];
  }

  /**
   * Encrypts as a JWE. `place` says where it belongs and is not stored, so a copy put elsewhere does not open. The
   * column that keeps the result must be listed in `sealedColumns`, or a rekey would leave it behind.
   */
  async seal(value: string, place: readonly (string | null)[]): Promise<string> {
    const { kid, key } = this.current("secrets");
    // As JSON, so that half a surrogate pair comes back as it went in.
    const { aad: _place, ...jwe } = await new FlattenedEncrypt(Buffer.from(JSON.stringify(value)))
      .setProtectedHeader({ alg: "dir", enc: "A256GCM", kid })
      .setAdditionalAuthenticatedData(Buffer.from(JSON.stringify(place)))
      .encrypt(key);
    return JSON.stringify(jwe);
  }

  /** The value, or null when the key is missing or the ciphertext does not belong in this place. */
  async open(sealed: string, place: readonly (string | null)[]): Promise<string | null> {
    try {
      const jwe = { ...JSON.parse(sealed), aad: Buffer.from(JSON.stringify(place)).toString("base64url") };
      const { plaintext } = await flattenedDecrypt(
        jwe,
        (header?: { kid?: string }) => this.byId("secrets", header?.kid),
        {
          keyManagementAlgorithms: ["dir"],
          contentEncryptionAlgorithms: ["A256GCM"],
        },
      );
      return JSON.parse(Buffer.from(plaintext).toString());
    } catch {
      return null;
    }
  }
}
