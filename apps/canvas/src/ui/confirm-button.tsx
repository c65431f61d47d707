import { type LucideIcon, Trash2 } from "lucide-react";
import { type ReactNode, useRef, useState } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button, IconButton } from "./button.tsx";
import { Callout } from "./callout.tsx";
import { Modal } from "./modal.tsx";
import { useAction } from "./use-action.ts";

interface ConfirmProps {
  /** Names the button, and with a question mark the dialog: `Delete API_KEY`. */
  label: string;
  verb: string;
  consequence: string;
  icon?: LucideIcon;
  /** Shows the label beside the icon. */
  worded?: boolean;
  onConfirm: () => Promise<unknown>;
}

function Question({ label, verb, consequence, onConfirm, onClose }: ConfirmProps & { onClose: () => void }): ReactNode {
  const action = useAction(() => onConfirm().then(onClose));
  const needsServer = useNeedsServer();
  return (
    <Modal title={`${label}?`} description={consequence} onClose={onClose}>
      <div className="flex flex-col gap-4">
        {action.error && <Callout tone="bad">{action.error}</Callout>}
        <div className="flex justify-end gap-2">
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="danger" disabled={action.pending} onClick={action.submit} {...needsServer}>
            {verb}
          </Button>
        </div>
      </div>
    </Modal>
  );
}

/** A button for what cannot be undone, which asks first. */
export function ConfirmButton(props: ConfirmProps): ReactNode {
  const [asking, setAsking] = useState(false);
  const needsServer = useNeedsServer();
  const button = useRef<HTMLButtonElement>(null);

  // The button usually goes with its row, and then the dialog has nothing to give the focus back to.
  async function confirm(): Promise<void> {
    const section = button.current?.closest("section");
    await props.onConfirm();
    setTimeout(() => button.current || section?.focus({ preventScroll: true }));
  }

  const opener = { ref: button, icon: props.icon ?? Trash2, onClick: () => setAsking(true), ...needsServer };
  return (
    <>
      {props.worded ? (
        <Button size="small" {...opener}>
          {props.label}
        </Button>
      ) : (
        <IconButton label={props.label} {...opener} />
      )}
      {asking && <Question {...props} onConfirm={confirm} onClose={() => setAsking(false)} />}
    </>
  );
}
