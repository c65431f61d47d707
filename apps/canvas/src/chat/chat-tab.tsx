import type { Workspace } from "@flotilla/protocol";
import { MessageSquare } from "lucide-react";
import { Fragment, type ReactNode, useRef } from "react";
import { FeedError, LoadOlder } from "../activity/feed-edges.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import { cancelTask } from "../tasks/task-requests.ts";
import { Empty, Failed, Loading } from "../ui/placeholder.tsx";
import { Message, Reply } from "./chat-bubble.tsx";
import { forgetOutgoing, startConversation, useChat } from "./chat-store.ts";
import { Composer } from "./composer.tsx";
import type { Part } from "./content.ts";
import { openQuestion, sendMessage } from "./send-message.ts";
import type { Bubble, PersonBubble } from "./transcript.ts";
import { useTranscript } from "./use-transcript.ts";

const divider = (
  <p className="flex items-center gap-3 text-muted text-xs before:flex-1 before:border-line before:border-t after:flex-1 after:border-line after:border-t">
    New conversation
  </p>
);

/** The messages whose conversation is not that of the one before. */
function openers(bubbles: readonly Bubble[]): Set<Bubble> {
  const messages = bubbles.filter((bubble): bubble is PersonBubble => bubble.from === "person" && !!bubble.contextId);
  return new Set(messages.filter(({ contextId }, index) => index > 0 && contextId !== messages[index - 1]?.contextId));
}

export function ChatTab({ workspace }: { workspace: Workspace }): ReactNode {
  const { id, name } = workspace;
  const canAdmin = useCanAdmin();
  const { bubbles, tasks, loaded, hasOlder, error, feed, retry } = useTranscript(id);
  const startsOver = useChat(id, "freshContextId") !== undefined;
  const scroller = useRef<HTMLDivElement>(null);

  function send(parts: Part[]): void {
    scroller.current?.scrollTo({ top: 0 });
    sendMessage(workspace, parts);
  }

  async function resend({ parts, messageId, heldUp, queuedTaskId }: PersonBubble): Promise<void> {
    if (heldUp && queuedTaskId) {
      await cancelTask(queuedTaskId);
      startConversation(id);
    }
    forgetOutgoing(id, (sent) => sent.messageId === messageId);
    send(parts);
  }

  function conversation(): ReactNode {
    if (bubbles.length > 0 || (loaded && hasOlder)) {
      const opens = openers(bubbles);
      return (
        // A reversed column scrolls from its end, so it rests on the newest message with no script.
        <div
          ref={scroller}
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
          tabIndex={0}
          className="flex min-h-0 flex-1 flex-col-reverse overflow-y-auto -outline-offset-2"
        >
          <div role="log" aria-label="Conversation" className="flex flex-1 flex-col gap-3 p-4">
            {hasOlder && <LoadOlder feed={feed} />}
            {bubbles.map((bubble) => (
              <Fragment key={bubble.key}>
                {opens.has(bubble) && divider}
                {bubble.from === "person" ? (
                  <Message bubble={bubble} onResend={resend} />
                ) : (
                  <Reply bubble={bubble} agentName={name} />
                )}
              </Fragment>
            ))}
            {startsOver && divider}
          </div>
        </div>
      );
    }
    if (!loaded && error) return <Failed title="Could not load the chat" reason={error} onRetry={retry} />;
    if (!loaded) return <Loading label="Loading the chat" />;
    return (
      <Empty icon={MessageSquare} title="No messages yet">
        {canAdmin ? "What you send, and what the agent answers, appears here." : "Nobody has written to this agent."}
      </Empty>
    );
  }

  return (
    <>
      {error && (loaded || bubbles.length > 0) && <FeedError error={error} onRetry={retry} />}
      {conversation()}
      {canAdmin && (
        <Composer
          agent={workspace}
          answering={!startsOver && openQuestion(tasks) !== undefined}
          canStartOver={!startsOver && tasks.length > 0}
          onSend={send}
        />
      )}
    </>
  );
}
