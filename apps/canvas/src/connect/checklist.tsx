import { CircleCheck, CircleDashed, LoaderCircle } from "lucide-react";
import { type ReactNode, useEffect, useState } from "react";
import { useWorkspace } from "../fleet/fleet-store.ts";
import { isAlive } from "../fleet/status.ts";
import { closeConnect, openAgent } from "../shell/view-store.ts";
import { Button } from "../ui/button.tsx";
import { Callout } from "../ui/callout.tsx";

const HELP_AFTER_MS = 30_000;

function LikelyCauses({ platformUrl }: { platformUrl: string }): ReactNode {
  const [due, setDue] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setDue(true), HELP_AFTER_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!due) return null;
  return (
    <Callout tone="warn">
      <p className="font-medium">No heartbeat yet. Likely causes:</p>
      <ul className="mt-1 list-disc pl-4">
        <li>The agent's machine cannot reach {platformUrl}. Set HOST and PUBLIC_URL on the server.</li>
        <li>The flotilla command or the SDK is not installed there, or the MCP host has not been started.</li>
        <li>The token was copied as dots, which gives a 401. Use the Copy button.</li>
        <li>A proxy on the way drops the Authorization header.</li>
      </ul>
    </Callout>
  );
}

export function FirstMessageButton({ id }: { id: string }): ReactNode {
  function openChat(): void {
    closeConnect();
    openAgent(id, "chat");
    // After the dialog has given the focus back, and the panel has taken it.
    setTimeout(() => requestAnimationFrame(() => document.querySelector<HTMLElement>("aside textarea")?.focus()));
  }
  return (
    <Button variant="primary" onClick={openChat}>
      Send a first message
    </Button>
  );
}

export function Checklist({ id, platformUrl }: { id: string; platformUrl: string }): ReactNode {
  const workspace = useWorkspace(id);
  const beat = workspace?.last_heartbeat_at ?? null;
  const [earlierBeat] = useState(beat);
  // A heartbeat from before the dialog opened says nothing about an agent that has gone since.
  const beating = workspace !== undefined && beat !== null && (isAlive(workspace) || beat !== earlierBeat);
  const steps = [
    { word: "Created", done: true },
    { word: "Registered", done: Boolean(workspace?.registered_at) },
    { word: earlierBeat ? "Heartbeat" : "First heartbeat", done: beating },
  ];
  const next = steps.find(({ done }) => !done);

  return (
    <>
      {!beating && <LikelyCauses platformUrl={platformUrl} />}
      <div className="mt-1 flex flex-wrap items-center justify-between gap-3">
        <ol aria-label="Progress" aria-live="polite" className="flex flex-wrap gap-x-5 gap-y-1">
          {steps.map((step) => {
            const Icon = step.done ? CircleCheck : step === next ? LoaderCircle : CircleDashed;
            return (
              <li key={step.word} className={`flex items-center gap-1.5 ${step.done ? "" : "text-muted"}`}>
                <Icon size={15} className={step.done ? "text-good" : step === next ? "animate-spin" : ""} aria-hidden />
                {step.word}
                <span className="sr-only">{step.done ? ": done" : ": waiting"}</span>
              </li>
            );
          })}
        </ol>
        {beating ? <FirstMessageButton id={id} /> : <Button onClick={closeConnect}>Finish later</Button>}
      </div>
    </>
  );
}
