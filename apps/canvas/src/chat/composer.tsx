import { ArrowUp } from "lucide-react";
import type { KeyboardEvent, ReactNode, SyntheticEvent } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { IconButton } from "../ui/button.tsx";
import { setDraft, useChat } from "./chat-store.ts";

export function Composer({
  id,
  name,
  onSend,
}: {
  id: string;
  name: string;
  onSend: (text: string) => void;
}): ReactNode {
  const draft = useChat((chat) => chat.drafts[id] ?? "");
  const needsServer = useNeedsServer();
  const ready = draft.trim() !== "" && !needsServer.disabled;

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (!ready) return;
    setDraft(id, "");
    onSend(draft.trim());
  }

  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.shiftKey && !event.nativeEvent.isComposing) submit(event);
  }

  return (
    <form onSubmit={submit} className="shrink-0 px-4 pt-1 pb-4">
      <div className="flex items-end gap-2 rounded-xl border border-line-strong p-1.5 pl-3 shadow-card transition-colors focus-within:border-busy focus-within:ring-3 focus-within:ring-busy/15">
        <textarea
          aria-label="Message"
          placeholder={`Message ${name}`}
          rows={1}
          value={draft}
          onChange={(event) => setDraft(id, event.target.value)}
          onKeyDown={submitOnEnter}
          className="field-sizing-content max-h-40 min-w-0 flex-1 resize-none py-1 text-base outline-none placeholder:truncate placeholder:text-muted"
        />
        <IconButton type="submit" variant="primary" label="Send" icon={ArrowUp} disabled={!ready} />
      </div>
      {needsServer.disabled && (
        <p className="mt-1.5 text-muted text-xs">You can send this once the connection is back.</p>
      )}
    </form>
  );
}
