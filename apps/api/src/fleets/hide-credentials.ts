import { isRecord, redactCredentials } from "@flotilla/protocol";
import { ExactNumber } from "../json/exact-json.ts";

const PLACEHOLDER = "[REDACTED:";
const HIDDEN = `${PLACEHOLDER}SECRET]`;
/** A shorter value is more likely an ordinary word than a credential. */
const SHORTEST_SECRET = 8;

const SECRET_NAME = "(?:secret|token|password|passwd|(?:api|access|secret|private)[_-]?key|credentials?|authorization)";
const SECRET_KEY = new RegExp(`${SECRET_NAME}$`, "i");
const ENV_FILE = /(?:^|\/)(?:[^/]*\.env|\.env(?!\.(?:example|sample|template)$)[^/]*)$/i;
const KEY_FILE =
  /(?:^|\/)(?:[^/]*\.(?:pem|key|p12|pfx)|id_(?:rsa|dsa|ecdsa|ed25519)|\.(?:netrc|npmrc|pypirc|pgpass|git-credentials|auth_token)|\.?(?:credentials|secrets)(?:\.(?:json|ya?ml|toml))?)$/i;

/** Beyond those that memories lose. What the first group holds stays. */
const PATTERNS = [
  /(:\/\/)[^\s/@:]{0,256}:[^\s/@]{1,256}(?=@)/g,
  /([?&](?:key|sig|signature|auth|code)=)[^\s&#"']+/gi,
  /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/gi,
  new RegExp(String.raw`(${SECRET_NAME}["']?[ \t]{0,8}[:=][ \t]{0,8}["'])[^"'\n]{6,4096}(?=["'])`, "gi"),
  new RegExp(String.raw`(^[ \t]{0,64}[\w-]{0,64}${SECRET_NAME}:[ \t]{1,8})(?!["']|\d+$)\S{6,4096}$`, "gim"),
];

export const hasPlaceholder = (value: unknown): boolean => JSON.stringify(value ?? null).includes(PLACEHOLDER);

/** Puts a placeholder where a workspace's own words hold a credential. Hiding twice gives the same as hiding once. */
export class Hider {
  readonly #secrets: string[];

  /** @param secrets The values of the secrets that the workspace can read. */
  constructor(secrets: string[]) {
    this.#secrets = secrets.filter((value) => value.length >= SHORTEST_SECRET).sort((a, b) => b.length - a.length);
  }

  text(text: string): string {
    const unquoted = this.#secrets.reduce((rest, value) => rest.replaceAll(value, HIDDEN), text);
    return PATTERNS.reduce((rest, pattern) => rest.replace(pattern, `$1${HIDDEN}`), redactCredentials(unquoted));
  }

  /** An agent's address has no use for a query but to carry a key. */
  url(url: string): string {
    return this.text(url.replace(/[?#].+/, `?${HIDDEN}`));
  }

  file(path: string, content: string): string {
    if (KEY_FILE.test(path)) return HIDDEN;
    if (!ENV_FILE.test(path)) return this.text(content);
    // Only the names stay. Any other line may be a part of a long value.
    return content.replace(
      /^.+$/gm,
      (line) => `${/^[# \t]*(?:export )?[A-Za-z_]\w*=(?=[^=])/.exec(line)?.[0] ?? ""}${HIDDEN}`,
    );
  }

  /** JSON, of which `key` is the name. */
  value(key: string, value: unknown): unknown {
    if (typeof value === "string") return value !== "" && SECRET_KEY.test(key) ? HIDDEN : this.text(value);
    if (Array.isArray(value)) return value.map((item) => this.value(key, item));
    if (!isRecord(value) || value instanceof ExactNumber) return value;
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, this.value(name, inner)]));
  }
}
