import { Ban, CheckCheck, CircleAlert, CircleHelp, Clock, LoaderCircle, type LucideIcon, Siren } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Markdown } from "../markdown/markdown.tsx";
import { useCanAdmin } from "../session/session-store.ts";
import { cancelTask } from "../tasks/task-requests.ts";
import { clockTime } from "../time/format.ts";
import { CodeBlock } from "../ui/section.tsx";
import { reportFailure } from "../ui/toast.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Content, isEmpty } from "./content.ts";
import { FileChip } from "./file-chip.tsx";
import type { AgentBubble, Delivery, PersonBubble } from "./transcript.ts";

type MarkName = Delivery | NonNullable<AgentBubble["phase"]> | "critical";

const marks: Record<MarkName, { word: string; icon: LucideIcon; colour?: string }> = {
  sending: { word: "Sending", icon: LoaderCircle },
  queued: { word: "Queued", icon: Clock },
  delivered: { word: "Delivered", icon: CheckCheck },
  canceled: { word: "Canceled", icon: Ban },
  failed: { word: "Failed", icon: CircleAlert, colour: "text-bad" },
  working: { word: "Working", icon: LoaderCircle, colour: "text-busy" },
  asking: { word: "Waiting for your answer", icon: CircleHelp, colour: "text-warn" },
  cut: { word: "Unfinished", icon: Ban },
  critical: { word: "Critical", icon: Siren, colour: "font-medium text-bad" },
};

const footer = "flex max-w-full items-center gap-2 px-1 text-muted text-xs";
const balloon = "max-w-full overflow-hidden rounded-xl px-3 py-2 text-base";

function Mark({ name }: { name: MarkName }): ReactNode {
  const { word, icon: Icon, colour = "" } = marks[name];
  return (
    <span className={`flex shrink-0 items-center gap-1 ${colour}`}>
      <Icon size={12} className={Icon === LoaderCircle ? "animate-spin" : ""} aria-hidden />
      {word}
    </span>
  );
}

function Remedy({ label, run }: { label: string; run: () => Promise<unknown> }): ReactNode {
  const needsServer = useNeedsServer();
  const action = useAction(() => run().catch((error: unknown) => reportFailure("That did not work.", error)));
  if (!useCanAdmin()) return null;
  return (
    <button
      type="button"
      className="min-h-6 shrink-0 font-medium underline underline-offset-2 enabled:hover:text-ink disabled:opacity-45"
      onClick={action.submit}
      {...needsServer}
    >
      {label}
    </button>
  );
}

/** The data and files of a message. */
export function Enclosures({ data, files }: Pick<Content, "data" | "files">): ReactNode {
  return (
    <>
      {data.length > 0 && <CodeBlock label="Data">{data.join("\n\n")}</CodeBlock>}
      {files.map((file, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: a message's files never change, and two may be alike
        <FileChip key={index} file={file} />
      ))}
    </>
  );
}

interface MessageProps {
  bubble: PersonBubble;
  onResend: (bubble: PersonBubble) => Promise<void>;
}

export function Message({ bubble, onResend }: MessageProps): ReactNode {
  const { text, at, delivery, reason, heldUp, queuedTaskId } = bubble;
  const ended = delivery === "failed" || delivery === "canceled";
  return (
    <article
      aria-label="Your message"
      data-from="person"
      className="flex max-w-[88%] flex-col items-end gap-1 self-end"
    >
      {text && (
        <p dir="auto" className={`${balloon} wrap-anywhere whitespace-pre-wrap rounded-br-sm bg-busy/10`}>
          {text}
        </p>
      )}
      <Enclosures {...bubble} />
      <div className={footer}>
        <time dateTime={at}>{clockTime(at)}</time>
        {delivery && <Mark name={delivery} />}
        {queuedTaskId && <Remedy label="Cancel" run={() => cancelTask(queuedTaskId)} />}
        {ended && <Remedy label="Send again" run={() => onResend(bubble)} />}
      </div>
      {reason && (
        <div className={`wrap-anywhere px-1 text-right text-xs ${delivery === "failed" ? "text-bad" : "text-muted"}`}>
          <div className="whitespace-pre-line first-letter:uppercase">{reason}</div>
          {heldUp && <Remedy label="Send now, in a new conversation" run={() => onResend(bubble)} />}
        </div>
      )}
    </article>
  );
}

export function Reply({ bubble, agentName }: { bubble: AgentBubble; agentName: string }): ReactNode {
  const { text, at, phase, note, critical, openTaskId } = bubble;
  const working = phase === "working";
  const standing = (
    <div className={footer}>
      {!working && <time dateTime={at}>{clockTime(at)}</time>}
      {critical && <Mark name="critical" />}
      {phase && <Mark name={phase} />}
      {note && <span className="wrap-anywhere line-clamp-2">{note}</span>}
      {openTaskId && <Remedy label={working ? "Stop" : "Cancel"} run={() => cancelTask(openTaskId)} />}
    </div>
  );
  if (isEmpty(bubble)) return standing;
  return (
    <article
      aria-label={`Reply from ${agentName}`}
      // A screen reader waits for the whole reply, and does not read out each piece.
      aria-busy={working}
      data-from="agent"
      className="flex max-w-[94%] flex-col items-start gap-1 self-start"
    >
      {text && (
        <div className={`${balloon} rounded-bl-sm bg-sunken ${critical ? "border border-bad" : ""}`}>
          <Markdown text={text} />
        </div>
      )}
      <Enclosures {...bubble} />
      {standing}
    </article>
  );
}
