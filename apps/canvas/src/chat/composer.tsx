import type { Workspace } from "@flotilla/protocol";
import { ArrowUp, CircleAlert, LoaderCircle, MessageSquarePlus, Paperclip, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, type SyntheticEvent, useRef } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button, IconButton } from "../ui/button.tsx";
import { attach, detach } from "./attachments.ts";
import { type Attached, changeChat, startConversation, useChat } from "./chat-store.ts";
import type { Part } from "./content.ts";
import { fileSize } from "./file-chip.tsx";

function AttachedFile({ file, onRemove }: { file: Attached; onRemove: () => void }): ReactNode {
  const Icon = file.failure ? CircleAlert : file.part ? Paperclip : LoaderCircle;
  return (
    <li className={`flex items-center gap-2 rounded-md pl-2 ${file.failure ? "bg-bad-fill text-bad" : "bg-sunken"}`}>
      <Icon size={13} className={`shrink-0 ${Icon === LoaderCircle ? "animate-spin" : ""}`} aria-hidden />
      <div className="min-w-0 flex-1 py-1 text-xs">
        <p className="truncate font-medium">{file.name}</p>
        {file.failure && <p role="alert">{file.failure}</p>}
      </div>
      {!file.failure && <span className="text-muted text-xs">{file.part ? fileSize(file.size) : "Uploading"}</span>}
      <IconButton label={`Remove ${file.name}`} icon={X} onClick={onRemove} />
    </li>
  );
}

interface ComposerProps {
  agent: Workspace;
  /** The next message answers a question of the agent's. */
  answering: boolean;
  canStartOver: boolean;
  onSend: (parts: Part[]) => void;
}

export function Composer({ agent, answering, canStartOver, onSend }: ComposerProps): ReactNode {
  const draft = useChat(agent.id, "draft");
  const attached = useChat(agent.id, "attached");
  const needsServer = useNeedsServer();
  const picker = useRef<HTMLInputElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const text = draft.trim();
  const ready = (text !== "" || attached.length > 0) && attached.every(({ part }) => part) && !needsServer.disabled;
  const obstacle = needsServer.disabled
    ? "You can send this once the connection is back."
    : attached.some(({ failure }) => failure) && "Remove the file that failed to send this.";

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    if (!ready) return;
    changeChat(agent.id, { draft: "", attached: [] });
    onSend([...(text ? [{ kind: "text", text }] : []), ...attached.flatMap(({ part }) => (part ? [part] : []))]);
    field.current?.focus();
  }

  function submitOnEnter(event: KeyboardEvent): void {
    if (event.key === "Enter" && !event.shiftKey && !event.nativeEvent.isComposing) submit(event);
  }

  function take(event: SyntheticEvent, files: FileList | null): void {
    if (!files?.length) return;
    event.preventDefault();
    void attach(agent, [...files]);
  }

  function startOver(): void {
    startConversation(agent.id);
    field.current?.focus();
  }

  return (
    <form
      onSubmit={submit}
      onDragOver={(event) => event.dataTransfer.types.includes("Files") && event.preventDefault()}
      onDrop={(event) => take(event, event.dataTransfer.files)}
      className="shrink-0 px-4 pt-1 pb-4"
    >
      <div className="flex flex-col gap-1 rounded-xl border border-line-strong p-1.5 shadow-card transition-colors has-[textarea:focus]:border-busy has-[textarea:focus]:ring-3 has-[textarea:focus]:ring-busy/15">
        {attached.length > 0 && (
          <ul aria-label="Attachments" className="flex max-h-36 flex-col gap-1 overflow-y-auto">
            {attached.map((file) => (
              <AttachedFile key={file.id} file={file} onRemove={() => detach(agent.id, file.id)} />
            ))}
          </ul>
        )}
        <textarea
          ref={field}
          aria-label="Message"
          placeholder={`${answering ? "Answer" : "Message"} ${agent.name}`}
          rows={1}
          value={draft}
          onChange={(event) => changeChat(agent.id, { draft: event.target.value })}
          onKeyDown={submitOnEnter}
          onPaste={(event) => event.clipboardData.getData("text") || take(event, event.clipboardData.files)}
          className="field-sizing-content max-h-40 w-full resize-none px-1.5 py-1 text-base outline-none placeholder:truncate placeholder:text-muted"
        />
        <div className="flex items-center gap-1">
          <input
            ref={picker}
            type="file"
            multiple
            hidden
            onChange={(event) => {
              take(event, event.target.files);
              event.target.value = "";
            }}
          />
          <IconButton label="Attach files" icon={Paperclip} onClick={() => picker.current?.click()} {...needsServer} />
          {canStartOver && (
            <Button variant="quiet" size="small" icon={MessageSquarePlus} onClick={startOver}>
              New conversation
            </Button>
          )}
          <IconButton
            type="submit"
            variant="primary"
            label="Send"
            icon={ArrowUp}
            disabled={!ready}
            className="ml-auto"
          />
        </div>
      </div>
      {obstacle && <p className="mt-1.5 text-muted text-xs">{obstacle}</p>}
    </form>
  );
}
