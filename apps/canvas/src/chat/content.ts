import { isRecord, textOfParts } from "@flotilla/protocol";

import { prettyJson } from "../api/exact-json.ts";

export type Part = Record<string, unknown>;

export interface FileLink {
  name: string;
  size: number | null;
  /** Null unless the bytes are ours to serve: an address that an agent chose never becomes a link. */
  href: string | null;
  uri: string;
}

export interface Content {
  text: string;
  data: string[];
  files: FileLink[];
}

const WORKSPACE_URI = "workspace:";
const BASE64 = /^[\w+/-]*={0,2}$/;

/** They can make `gpj.exe` read as `exe.jpg`. */
const DIRECTION_MARKS = /\p{Bidi_Control}/gu;

const firstText = (...values: unknown[]): string => values.find((value) => typeof value === "string") ?? "";

/** A2A 0.3 nests a file's fields under `file`; 1.0 puts them on the part. */
function fileOf(part: Part, workspaceId: string): FileLink[] {
  const file = isRecord(part.file) ? part.file : part;
  const uri = firstText(file.uri, file.url);
  const bytes = firstText(file.bytes, file.raw);
  if (!uri && !bytes) return [];
  let href: string | null = null;
  if (uri.startsWith(WORKSPACE_URI)) {
    href = `/workspaces/${workspaceId}/chat/download?${new URLSearchParams({ path: uri.slice(WORKSPACE_URI.length) })}`;
  } else if (bytes && BASE64.test(bytes)) {
    href = `data:application/octet-stream;base64,${bytes.replaceAll("-", "+").replaceAll("_", "/")}`;
  }
  const name = firstText(file.name, file.filename).replace(DIRECTION_MARKS, "") || "file";
  return [{ name, size: typeof file.size === "number" ? file.size : null, href, uri }];
}

/** What a bubble shows for the sections of a message: its text, its data parts as JSON, and its files. */
export function contentOf(sections: readonly Part[][], workspaceId: string): Content {
  const parts = sections.flat();
  return {
    text: sections.map(textOfParts).filter(Boolean).join("\n\n"),
    data: parts.filter((part) => part.data !== undefined).map((part) => prettyJson(part.data)),
    files: parts.flatMap((part) => fileOf(part, workspaceId)),
  };
}

export const isEmpty = ({ text, data, files }: Content): boolean => !text && data.length + files.length === 0;
