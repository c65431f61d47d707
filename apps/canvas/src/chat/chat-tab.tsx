import { MessageSquare } from "lucide-react";
import { memo, type ReactNode, useEffect, useMemo, useRef } from "react";
import { FeedError, LoadOlder } from "../activity/feed-edges.tsx";
import { useFeed } from "../activity/use-feed.ts";
import { useIsAdmin } from "../session/session-store.ts";
import { Empty, Failed, Loading } from "../ui/placeholder.tsx";
import { ChatBubble } from "./chat-bubble.tsx";
import { forgetLogged, sendMessage, useChat } from "./chat-store.ts";
import { Composer } from "./composer.tsx";
import { transcriptOf } from "./transcript.ts";

export const ChatTab = memo(function ChatTab({ id, name }: { id: string; name: string }): ReactNode {
  const isAdmin = useIsAdmin();
  const { rows, hasOlder, error, feed } = useFeed(id, "type=a2a_receive&source=canvas");
  const outbox = useChat((chat) => chat.outboxes[id]);
  const taskStates = useChat((chat) => chat.taskStates);
  const scroller = useRef<HTMLDivElement>(null);
  const bubbles = useMemo(
    () => transcriptOf({ workspaceId: id, rows: rows ?? [], outbox: outbox ?? [], taskStates }),
    [id, rows, outbox, taskStates],
  );
  useEffect(() => forgetLogged(id, rows ?? []), [id, rows]);

  function send(text: string): void {
    scroller.current?.scrollTo({ top: 0 });
    void sendMessage(id, text);
  }

  function conversation(): ReactNode {
    if (bubbles.length > 0 || hasOlder) {
      return (
        // A reversed column scrolls from its end, so it rests on the newest message with no script.
        <div ref={scroller} className="flex min-h-0 flex-1 flex-col-reverse overflow-y-auto">
          <div role="log" aria-label="Conversation" className="flex flex-1 flex-col gap-3 p-4">
            {hasOlder && <LoadOlder feed={feed} />}
            {bubbles.map((bubble) => (
              <ChatBubble key={bubble.key} bubble={bubble} agentName={name} onResend={isAdmin ? send : undefined} />
            ))}
          </div>
        </div>
      );
    }
    if (!rows && error) return <Failed title="Could not load the chat" reason={error} onRetry={() => feed.refresh()} />;
    if (!rows) return <Loading label="Loading the chat" />;
    return (
      <Empty icon={MessageSquare} title="No messages yet">
        {isAdmin ? "What you send, and what the agent answers, appears here." : "Nobody has written to this agent."}
      </Empty>
    );
  }

  return (
    <>
      {error && (rows || bubbles.length > 0) && <FeedError feed={feed} error={error} />}
      {conversation()}
      {isAdmin && <Composer id={id} name={name} onSend={send} />}
    </>
  );
});
