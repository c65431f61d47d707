import type { ServerTool, ServerTools } from "@flotilla/protocol";
import { ChevronRight } from "lucide-react";
import { type ReactNode, useState } from "react";
import { prettyJson } from "../api/exact-json.ts";
import { Callout } from "../ui/callout.tsx";
import { CodeBlock, NothingYet } from "../ui/section.tsx";
import { ShortList } from "./short-list.tsx";

function ToolRow({ tool: { name, description, inputSchema } }: { tool: ServerTool }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <li>
      <details onToggle={(event) => setOpen(event.currentTarget.open)}>
        <summary className="relative flex flex-col justify-center gap-0.5 rounded-lg py-2 pr-8 pl-2.5 -outline-offset-2 hover:bg-frame">
          <ChevronRight
            size={14}
            className={`absolute top-2.5 right-2.5 text-muted transition-transform ${open ? "rotate-90" : ""}`}
            aria-hidden
          />
          <code className="wrap-anywhere font-medium">{name}</code>
          {description && (
            <span className={`wrap-anywhere text-muted ${open ? "whitespace-pre-wrap" : "line-clamp-2"}`}>
              {description}
            </span>
          )}
        </summary>
        {open && (
          <div className="px-2.5 pb-2.5">
            <CodeBlock label={`Input schema of ${name}`}>{prettyJson(inputSchema)}</CodeBlock>
          </div>
        )}
      </details>
    </li>
  );
}

/** What a server says of its tools. Anyone may have written it, so it is only ever plain text. */
export function ToolList({ listing: { tools, skipped } }: { listing: ServerTools }): ReactNode {
  return (
    <>
      {tools.length === 0 ? (
        <NothingYet>It offers no tools.</NothingYet>
      ) : (
        <ShortList label="Tools" items={tools}>
          {(tool) => <ToolRow key={tool.name} tool={tool} />}
        </ShortList>
      )}
      {skipped.length > 0 && (
        <Callout tone="warn">
          <p className="font-medium">Not offered to agents</p>
          <p className="whitespace-pre-wrap">{skipped.map(({ name, reason }) => `${name}: ${reason}`).join("\n")}</p>
        </Callout>
      )}
    </>
  );
}
