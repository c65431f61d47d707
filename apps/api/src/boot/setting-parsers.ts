import { isIP } from "node:net";

/** Reads one setting's text. It refuses by calling `refuse` with a rule, which never quotes the text. */
export type Parser<T> = (text: string, refuse: (rule: string) => never) => T;

const HOST_NAME = /^[a-z0-9_](?:[a-z0-9_.-]*[a-z0-9.])?$/i;
const BASE64_OF_32_BYTES = /^[A-Za-z0-9+/_-]{43}=?$/;

export const HOW_TO_MAKE_A_KEY = "make one with `openssl rand -base64 32`";

export const anyText: Parser<string> = (text) => text;

export const wholeNumber =
  (min: number, max: number): Parser<number> =>
  (text, refuse) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max
      ? Number(text)
      : refuse(`must be a whole number from ${min} to ${max}`);

export const oneOf =
  <T extends string>(choices: readonly T[]): Parser<T> =>
  (text, refuse) =>
    choices.find((choice) => choice === text.toLowerCase()) ?? refuse(`must be one of ${choices.join(", ")}`);

export const trueOrFalse: Parser<boolean> = (text, refuse) =>
  /^(?:true|false|1|0)$/i.test(text) ? /^(?:true|1)$/i.test(text) : refuse("must be true or false");

export const hostAddress: Parser<string> = (text, refuse) => {
  const bare = text.replace(/^\[(.*)\]$/, "$1");
  return isIP(bare) || (HOST_NAME.test(bare) && !/^[\d.]+$/.test(bare))
    ? bare
    : refuse("must be an IP address or a host name with no scheme or port, such as 127.0.0.1 or 0.0.0.0");
};

export const baseUrl: Parser<string> = (text, refuse) => {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    return refuse("must be an http or https URL, such as https://flotilla.example.com");
  }
  const url = new URL(text);
  if (url.username || url.password || url.search || url.hash) return refuse("must have no login, query or fragment");
  return `${url.origin}${url.pathname}`.replace(/\/+$/, "");
};

export const postgresUrl: Parser<string> = (text, refuse) => {
  // Postgres takes a list of hosts, which a URL parser does not.
  const firstHostOnly = text.replace(/,[^@/?]*(?=[/?]|$)/, "");
  return /^postgres(?:ql)?:\/\//.test(text) && URL.canParse(firstHostOnly) && !/%(?![0-9a-f]{2})|#/i.test(text)
    ? text
    : refuse("must look like postgres://user:password@host:5432/database, with signs in the password percent-encoded");
};

export const bearerToken: Parser<string> = (text, refuse) =>
  /^[!-~]+$/.test(text) && !text.includes(",") ? text : refuse("must be printable ASCII with no spaces or commas");

/** Separated by commas, or by line breaks as in a file. */
export const keyList: Parser<Uint8Array[]> = (text, refuse) =>
  text
    .trim()
    .split(/\s*[,\r\n]\s*/)
    .map((entry, index, entries) => {
      if (BASE64_OF_32_BYTES.test(entry)) return new Uint8Array(Buffer.from(entry, "base64"));
      const which = entries.length > 1 ? `, and key ${index + 1} of the list is not` : "";
      return refuse(`must be 32 bytes in base64${which}: ${HOW_TO_MAKE_A_KEY}`);
    });
