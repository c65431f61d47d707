import { isRecord, textOfParts } from "@flotilla/protocol";

type Part = Record<string, unknown>;

export interface FileLink {
  name: string;
  size: number | null;
  /** Null unless the bytes are ours to serve: an address that an agent chose never becomes a link. */
  href: string | null;
  uri: string;
}

export interface Content {
  text: string;
  files: FileLink[];
}

const WORKSPACE_URI = "workspace:";
const BASE64 = /^[A-Za-z0-9+/]*={0,2}$/;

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
    href = `data:application/octet-stream;base64,${bytes}`;
  }
  const name = firstText(file.name, file.filename) || "file";
  return [{ name, size: typeof file.size === "number" ? file.size : null, href, uri }];
}

/** What a bubble shows for the sections of a message: its text, its data parts as JSON, and its files. */
export function contentOf(sections: readonly Part[][], workspaceId: string): Content {
  const passages = sections.flatMap((parts) => [
    textOfParts(parts),
    ...parts.filter((part) => part.data !== undefined).map((part) => JSON.stringify(part.data, null, 2)),
  ]);
  return {
    text: passages.filter(Boolean).join("\n\n"),
    files: sections.flat().flatMap((part) => fileOf(part, workspaceId)),
  };
}
