import { isRecord, splitToolName } from "@flotilla/protocol";
import type { ReactNode } from "react";
import { CodeBlock } from "../ui/section.tsx";
import { visibleJson } from "./visible-json.ts";

/** The call that the gateway holds for an approval. */
export function AskedCall({ name, input }: { name: string; input: unknown }): ReactNode {
  const { server, tool = name } = splitToolName(name) ?? {};
  const hasInput = isRecord(input) && Object.keys(input).length > 0;
  return (
    <>
      <p className="wrap-anywhere font-medium text-base">
        Call <code className="rounded bg-sunken box-decoration-clone px-1 py-0.5 text-sm">{tool}</code>
        {server && ` on ${server}`}
      </p>
      {/* In full, so that no argument waits below a fold that the person did not notice. */}
      {hasInput && (
        <div className="*:max-h-none">
          <CodeBlock label="Arguments">{visibleJson(input)}</CodeBlock>
        </div>
      )}
      <p className="text-muted text-xs">
        Approving allows one call, with {hasInput ? "exactly these" : "no"} arguments.
      </p>
    </>
  );
}
