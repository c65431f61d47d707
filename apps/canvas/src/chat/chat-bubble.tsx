import { Check, CheckCheck, CircleAlert, Clock, LoaderCircle, type LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { clockTime } from "../time/format.ts";
import { FileChip } from "./file-chip.tsx";
import type { Bubble, Delivery } from "./transcript.ts";

const deliveries: Record<Delivery, { word: string; icon: LucideIcon }> = {
  sending: { word: "Waiting for a reply", icon: LoaderCircle },
  sent: { word: "Sent", icon: Check },
  queued: { word: "Queued", icon: Clock },
  delivered: { word: "Delivered", icon: CheckCheck },
  failed: { word: "Failed", icon: CircleAlert },
};

function DeliveryMark({ delivery }: { delivery: Delivery }): ReactNode {
  const { word, icon: Icon } = deliveries[delivery];
  return (
    <span className={`flex items-center gap-1 ${delivery === "failed" ? "text-bad" : ""}`}>
      <Icon size={12} className={delivery === "sending" ? "animate-spin" : ""} aria-hidden />
      {word}
    </span>
  );
}

interface ChatBubbleProps {
  bubble: Bubble;
  agentName: string;
  onResend?: (text: string) => void;
}

export function ChatBubble({ bubble, agentName, onResend }: ChatBubbleProps): ReactNode {
  const { from, text, files, at, delivery, failure } = bubble;
  const mine = from === "person";
  return (
    <article
      aria-label={mine ? "Your message" : `Reply from ${agentName}`}
      data-from={from}
      className={`flex max-w-[88%] flex-col gap-1 ${mine ? "items-end self-end" : "items-start self-start"}`}
    >
      {(text || files.length === 0) && (
        <p
          dir="auto"
          className={`wrap-anywhere overflow-hidden whitespace-pre-wrap rounded-xl px-3 py-2 text-base ${mine ? "rounded-br-sm bg-busy/10" : "rounded-bl-sm bg-sunken"}`}
        >
          {text || <span className="text-muted italic">No text</span>}
        </p>
      )}
      {files.map((file, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a message's files never change, and two may be alike
        <FileChip key={index} file={file} />
      ))}
      <div className="flex items-center gap-2 px-1 text-muted text-xs">
        <time dateTime={at}>{clockTime(at)}</time>
        {delivery && <DeliveryMark delivery={delivery} />}
      </div>
      {failure && (
        <div className="wrap-anywhere px-1 text-right text-bad text-xs">
          <div className="first-letter:uppercase">{failure}</div>
          {onResend && text && (
            <button type="button" className="font-medium underline underline-offset-2" onClick={() => onResend(text)}>
              Send again
            </button>
          )}
        </div>
      )}
    </article>
  );
}
