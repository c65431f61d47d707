import { X } from "lucide-react";
import { memo, type ReactNode } from "react";
import { nameOf } from "../layout/move-into-team.ts";
import { openAgent, openConversation } from "../shell/view-store.ts";
import { plural } from "../ui/plural.ts";
import type { Arrow } from "./arrows.ts";
import type { Pair } from "./traffic.ts";

function open({ source, target, kind }: Pair): void {
  if (source !== null) openConversation(target, source);
  else openAgent(target, kind === "canvas_user" ? "chat" : "activity");
}

/** `Ada to Bo, 3 messages, 1 queued`. */
export function describeArrow({ from, to, pair, count, queued, failed }: Arrow): string {
  const name = ({ kind, id }: Arrow["to"]): string => (kind === "card" ? nameOf(id) : `${nameOf(id)}’s team`);
  const outsider = pair.source !== null ? nameOf(pair.source) : pair.kind === "canvas_user" ? "A person" : "Outside";
  return [
    `${from ? name(from) : outsider} to ${name(to)}`,
    plural(count, "message"),
    queued > 0 && `${queued} queued`,
    failed > 0 && `${failed} failed`,
  ]
    .filter(Boolean)
    .join(", ");
}

export type EdgeState = "flowing" | "queued" | "failed";

const colours: Record<EdgeState, string> = { flowing: "text-busy", queued: "text-muted", failed: "text-bad" };

interface LineProps {
  pair: Pair;
  name: string;
  state: EdgeState;
  line: string;
  head: string;
  width: number;
  opacity: number;
}

export const EdgeLine = memo(
  ({ pair, name, state, line, head, width, opacity }: LineProps): ReactNode => (
    // biome-ignore lint/a11y/useSemanticElements: SVG has no button
    <g
      role="button"
      tabIndex={-1}
      aria-label={name}
      data-edge={state}
      onClick={() => open(pair)}
      strokeOpacity={opacity}
      className={`cursor-pointer outline-none hover:[stroke-opacity:1] ${colours[state]}`}
    >
      <path d={line} fill="none" strokeWidth={width * 4 + 10} pointerEvents="stroke" />
      <path
        d={line}
        fill="none"
        stroke="currentColor"
        strokeWidth={width}
        strokeDasharray={state === "queued" ? width * 3 : undefined}
      />
      <path d={head} fill="currentColor" fillOpacity={opacity} />
    </g>
  ),
);

interface LabelProps {
  pair: Pair;
  text: string;
  state: EdgeState;
  x: number;
  y: number;
  boost: number;
}

/** The line beside it says the same to a screen reader. */
export const EdgeLabel = memo(
  ({ pair, text, state, x, y, boost }: LabelProps): ReactNode => (
    <div
      aria-hidden
      data-edge-label
      onClick={() => open(pair)}
      style={{ left: x, top: y, fontSize: 12 * boost }}
      className={`-translate-1/2 pointer-events-auto absolute flex cursor-pointer items-center gap-[0.2em] whitespace-nowrap rounded-full border-[0.085em] border-current/35 px-[0.45em] font-medium tabular-nums leading-[1.35] ${state === "failed" ? "bg-bad-fill" : "bg-surface"} ${colours[state]}`}
    >
      {state === "failed" && <X strokeWidth={3} className="size-[0.9em]" />}
      {text}
    </div>
  ),
);
