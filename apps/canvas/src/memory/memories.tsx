import type { Memory, Workspace } from "@flotilla/protocol";
import { type ReactNode, useEffect, useState } from "react";
import { request } from "../api/request.ts";
import { useRead } from "../live/use-read.ts";
import { Button } from "../ui/button.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { ChangeButton, NothingYet, rowList, Section } from "../ui/section.tsx";
import { MemoryForm, scopeWords } from "./memory-form.tsx";
import { MemoryRow } from "./memory-row.tsx";

const FIRST_LIMIT = 20;
const LAST_LIMIT = 500;

export function Memories({ workspace }: { workspace: Workspace }): ReactNode {
  const [search, setSearch] = useState("");
  const [scope, setScope] = useState("");
  const [history, setHistory] = useState(false);
  const [limit, setLimit] = useState(FIRST_LIMIT);
  const [adding, setAdding] = useState(false);
  const q = search.trim();
  const query = new URLSearchParams({
    limit: String(limit),
    ...(q && { q, order: "rank" }),
    ...(scope && { scope }),
    ...(history && { include_superseded: "true" }),
  });
  const path = `/workspaces/${workspace.id}/memories?${query}`;
  // The list stays while a new search is read, and fast typing costs few reads.
  const read = useRead(workspace.id, () => request<Memory[]>("GET", path));
  const { reload } = read;
  // biome-ignore lint/correctness/useExhaustiveDependencies: the reader takes its path from the latest render
  useEffect(() => void reload(), [path, reload]);

  function list(memories: Memory[]): ReactNode {
    if (memories.length === 0)
      return <NothingYet>{q || scope ? "No memory matches." : "It remembers nothing yet."}</NothingYet>;
    return (
      <>
        <ul className={rowList}>
          {memories.map((memory) => (
            <MemoryRow key={memory.id} workspace={workspace} memory={memory} onChange={reload} />
          ))}
        </ul>
        {memories.length === LAST_LIMIT && (
          <p className="text-muted text-xs">These are the first {LAST_LIMIT}. Search for the rest.</p>
        )}
        {memories.length === limit && limit < LAST_LIMIT && (
          <Button size="small" variant="quiet" className="self-center" onClick={() => setLimit(limit * 5)}>
            Show more
          </Button>
        )}
      </>
    );
  }

  return (
    <Section title="Memories" action={<ChangeButton onClick={() => setAdding(true)}>Add memory</ChangeButton>}>
      {adding && <MemoryForm workspace={workspace} onSaved={reload} onClose={() => setAdding(false)} />}
      <div className="flex flex-wrap items-center gap-2">
        <input
          type="search"
          aria-label="Search memories"
          placeholder="Search"
          maxLength={1000}
          className="field h-8 min-w-32 flex-1 text-sm"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
        <select
          aria-label="Scope"
          className="field h-8 w-auto text-sm"
          value={scope}
          onChange={(event) => setScope(event.target.value)}
        >
          <option value="">All scopes</option>
          {Object.entries(scopeWords).map(([value, word]) => (
            <option key={value} value={value}>
              {word}
            </option>
          ))}
        </select>
        <label className="flex min-h-8 items-center gap-1.5 text-soft max-md:min-h-11">
          <input
            type="checkbox"
            className="size-4 accent-ink"
            checked={history}
            onChange={(event) => setHistory(event.target.checked)}
          />
          History
        </label>
      </div>
      <Loaded read={read} what="the memories">
        {list}
      </Loaded>
    </Section>
  );
}
