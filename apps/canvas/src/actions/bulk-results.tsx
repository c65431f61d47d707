import { Check, type LucideIcon, Minus, X } from "lucide-react";
import type { ReactNode } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button } from "../ui/button.tsx";
import { Modal } from "../ui/modal.tsx";
import { rowList } from "../ui/section.tsx";
import type { Outcome } from "./bulk.ts";
import { type BulkRun, closeBulk, stopBulk, useBulk } from "./bulk-store.ts";

const MOST_LISTED = 500;

const looks: Record<Outcome["state"], { icon: LucideIcon; colour: string }> = {
  done: { icon: Check, colour: "text-good" },
  skipped: { icon: Minus, colour: "text-muted" },
  failed: { icon: X, colour: "text-bad" },
};

function summary({ done, total, outcomes, state }: BulkRun): string {
  if (state !== "ended") return `${outcomes.length} of ${total} so far`;
  const count = (wanted: Outcome["state"]): number => outcomes.filter((outcome) => outcome.state === wanted).length;
  const parts: [number, string][] = [
    [count("done"), done.toLowerCase()],
    [count("skipped"), "unchanged"],
    [count("failed"), "failed"],
    [total - outcomes.length, "not tried"],
  ];
  return parts.flatMap(([number, word]) => (number > 0 ? `${number.toLocaleString("en-US")} ${word}` : [])).join(" · ");
}

function Line({ name, state, text }: Outcome): ReactNode {
  const { icon: Icon, colour } = looks[state];
  return (
    <li className="flex gap-2 px-3 py-2">
      <Icon size={14} className={`mt-[3px] shrink-0 ${colour}`} aria-hidden />
      <span title={name} className="max-w-1/2 shrink-0 truncate font-medium">
        {name}
      </span>
      <span className={`wrap-anywhere ml-auto pl-2 text-right ${state === "failed" ? "text-bad" : "text-muted"}`}>
        {text}
      </span>
    </li>
  );
}

export function BulkResults(): ReactNode {
  const { run } = useBulk();
  const needsServer = useNeedsServer();
  if (!run) return null;
  const ended = run.state === "ended";
  const failed = run.outcomes.filter(({ state }) => state === "failed");
  const listed = [...failed, ...run.outcomes.filter(({ state }) => state !== "failed")].slice(0, MOST_LISTED);
  const close = ended ? closeBulk : stopBulk;
  const retry = (): void => {
    closeBulk();
    run.retry(failed.map(({ id }) => id));
  };
  return (
    <Modal title={run.title} description={summary(run)} onClose={close}>
      <p aria-live="polite" className="sr-only">
        {ended && `Finished: ${summary(run)}`}
      </p>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ul aria-label="Results" tabIndex={0} className={`${rowList} max-h-[55vh] overflow-y-auto empty:hidden`}>
        {listed.map((outcome) => (
          <Line key={outcome.id} {...outcome} />
        ))}
      </ul>
      {run.outcomes.length > MOST_LISTED && (
        <p className="mt-2 text-muted text-xs">The first {MOST_LISTED} are listed, with failures on top.</p>
      )}
      <div className="mt-4 flex justify-end gap-2">
        {ended && failed.length > 0 && (
          <Button onClick={retry} {...needsServer}>
            Retry the failed
          </Button>
        )}
        <Button variant={ended ? "primary" : "secondary"} onClick={close}>
          {ended ? "Done" : "Stop"}
        </Button>
      </div>
    </Modal>
  );
}
