import { Search, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useRef } from "react";
import { KeyCaps } from "../actions/key-caps.tsx";
import { SEARCH_FIELD_ID } from "../actions/shell-actions.ts";
import { IconButton } from "../ui/button.tsx";
import { setSearch, showOverlay, useView } from "./view-store.ts";

export function SearchField(): ReactNode {
  const search = useView((view) => view.search);
  const field = useRef<HTMLInputElement>(null);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    if (event.key === "Escape") {
      if (search) setSearch("");
      else field.current?.blur();
    } else if (event.key === "ArrowDown" || event.key === "Enter") {
      event.preventDefault();
      document.querySelector<HTMLElement>("main [data-row-focus]")?.focus();
    }
  }

  function clear(): void {
    setSearch("");
    field.current?.focus();
  }

  return (
    <search className="relative flex min-w-32 items-center max-md:flex-1 md:w-36 lg:w-52 xl:w-60">
      <Search size={14} className="pointer-events-none absolute left-2.5 text-muted" aria-hidden />
      <input
        ref={field}
        id={SEARCH_FIELD_ID}
        type="search"
        aria-label="Filter agents"
        placeholder="Filter agents"
        autoComplete="off"
        spellCheck={false}
        maxLength={200}
        value={search}
        onChange={(event) => setSearch(event.target.value)}
        onKeyDown={onKeyDown}
        className={`field h-8 border-line pl-8 text-sm [&::-webkit-search-cancel-button]:hidden ${search ? "pr-10" : "lg:pr-16"}`}
      />
      {search ? (
        <IconButton label="Clear the search" icon={X} onClick={clear} className="absolute right-0.5" />
      ) : (
        <button
          type="button"
          title="Command palette"
          onClick={() => showOverlay("palette")}
          className="absolute right-1 flex h-6 items-center rounded px-0.5 max-lg:hidden"
        >
          <span className="sr-only">Command palette</span>
          <KeyCaps binding="mod+k" />
        </button>
      )}
    </search>
  );
}
