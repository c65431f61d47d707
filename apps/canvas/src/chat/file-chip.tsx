import { Download, Paperclip } from "lucide-react";
import type { ReactNode } from "react";
import { withOrg } from "../api/org-scope.ts";
import type { FileLink } from "./content.ts";

const chip = "flex max-w-full items-center gap-2 rounded-lg border px-2.5 py-1.5";

export function fileSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} B`;
  return bytes < 1024 ** 2 ? `${Math.round(bytes / 1024)} KiB` : `${(bytes / 1024 ** 2).toFixed(1)} MiB`;
}

export function FileChip({ file }: { file: FileLink }): ReactNode {
  if (file.href === null) {
    return (
      <div className={chip}>
        <Paperclip size={14} className="shrink-0 text-muted" aria-hidden />
        <span className="wrap-anywhere">
          <span className="block font-medium">{file.name}</span>
          <span className="line-clamp-3 text-muted text-xs">{file.uri}</span>
        </span>
      </div>
    );
  }
  return (
    <a
      href={file.href.startsWith("/") ? withOrg(file.href) : file.href}
      download={file.name}
      className={`${chip} transition-colors hover:bg-sunken`}
    >
      <Download size={14} className="shrink-0 text-muted" aria-hidden />
      <span className="truncate font-medium">{file.name}</span>
      {file.size !== null && <span className="shrink-0 text-muted text-xs">{fileSize(file.size)}</span>}
    </a>
  );
}
