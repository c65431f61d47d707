import type { LucideIcon } from "lucide-react";
import { type ReactNode, useState } from "react";
import { clockTime } from "../time/format.ts";
import { Button } from "./button.tsx";
import { NothingYet, rowList } from "./section.tsx";

const FIRST_ROWS = 5;
const MORE_ROWS = 25;

export interface Look {
  word: string;
  icon: LucideIcon;
  colour: string;
}

export function Outcome({ word, icon: Icon, colour }: Look): ReactNode {
  return (
    <span className={`inline-flex shrink-0 items-center gap-1 font-medium ${colour}`}>
      <Icon size={13} aria-hidden />
      {word}
    </span>
  );
}

export interface HistoryLine {
  key: string;
  look: Look;
  at: string;
  /** Those that are false, null or empty are left out. */
  facts: (string | false | null | undefined)[];
  /** Shown as it is, since it can start with the name of a field. */
  reason?: string | null;
  action?: ReactNode;
}

function Line({ look, at, facts, reason, action }: Omit<HistoryLine, "key">): ReactNode {
  const told = facts.filter(Boolean).join(" · ");
  return (
    <li className="flex min-h-9 items-center gap-2 py-1 pr-1 pl-2.5">
      <div className="wrap-anywhere min-w-0 flex-1 py-0.5 text-muted">
        <p className="flex flex-wrap items-center gap-x-2">
          <Outcome {...look} />
          <time dateTime={at} className="text-soft tabular-nums">
            {clockTime(at, true)}
          </time>
          {told && <span>{told}</span>}
        </p>
        {reason && <p className="mt-0.5">{reason}</p>}
      </div>
      {action}
    </li>
  );
}

interface HistoryProps {
  /** Newest first. */
  lines: HistoryLine[];
  empty: string;
  /** Told how many are wanted, to read them if it has to. */
  onMore?: (wanted: number) => void;
}

/** What became of each run or delivery. */
export function History({ lines, empty, onMore }: HistoryProps): ReactNode {
  const [shown, setShown] = useState(FIRST_ROWS);
  function showMore(): void {
    setShown(shown + MORE_ROWS);
    onMore?.(shown + MORE_ROWS);
  }
  if (lines.length === 0) return <NothingYet>{empty}</NothingYet>;
  return (
    <>
      <ol aria-label="History" className={rowList}>
        {lines.slice(0, shown).map(({ key, ...line }) => (
          <Line key={key} {...line} />
        ))}
      </ol>
      {lines.length > shown && (
        <Button size="small" variant="quiet" className="self-center" onClick={showMore}>
          Show more
        </Button>
      )}
    </>
  );
}
