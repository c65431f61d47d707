import { type ComponentProps, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button } from "./button.tsx";
import { Callout } from "./callout.tsx";
import { useAction } from "./use-action.ts";

interface InlineFormProps {
  label: string;
  verb?: string;
  /** Gets the named fields' values. The form closes if it resolves, and keeps them if it rejects. */
  onSave: (field: (name: string) => string) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A form that opens in place, takes the focus, and gives it back to whatever opened it. */
export function InlineForm({ label, verb = "Save", onSave, onClose, children }: InlineFormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [opener] = useState(() => document.activeElement);
  const needsServer = useNeedsServer();
  useEffect(() => form.current?.querySelector<HTMLElement>("input:not([readonly]), textarea, select")?.focus(), []);

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus();
    onClose();
  }
  const action = useAction(async () => {
    const values = new FormData(form.current ?? undefined);
    await onSave((name) => String(values.get(name) ?? ""));
    close();
  });

  return (
    <form
      ref={form}
      aria-label={label}
      onSubmit={action.submit}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || event.nativeEvent.isComposing) return;
        event.preventDefault();
        close();
      }}
      className="flex flex-col gap-3 rounded-lg border bg-page p-3"
    >
      {children}
      {action.error && <Callout tone="bad">{action.error}</Callout>}
      <div className="flex justify-end gap-2">
        <Button size="small" onClick={close}>
          Cancel
        </Button>
        <Button size="small" type="submit" variant="primary" disabled={action.pending} {...needsServer}>
          {verb}
        </Button>
      </div>
    </form>
  );
}

interface Labelled {
  label: string;
  hint?: string;
}

function Labelling({ id, label, hint, children }: Labelled & { id: string; children: ReactNode }): ReactNode {
  return (
    <div className="flex min-w-0 flex-1 flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children}
      {hint && (
        <p id={`${id}-hint`} className="text-muted text-xs">
          {hint}
        </p>
      )}
    </div>
  );
}

export function TextField({ label, hint, className = "", ...rest }: Labelled & ComponentProps<"input">): ReactNode {
  const id = useId();
  return (
    <Labelling id={id} label={label} hint={hint}>
      <input
        id={id}
        aria-describedby={hint && `${id}-hint`}
        autoComplete="off"
        spellCheck={false}
        className={`field ${className}`}
        {...rest}
      />
    </Labelling>
  );
}

export function TextArea({ label, hint, className = "", ...rest }: Labelled & ComponentProps<"textarea">): ReactNode {
  const id = useId();
  return (
    <Labelling id={id} label={label} hint={hint}>
      <textarea
        id={id}
        aria-describedby={hint && `${id}-hint`}
        autoComplete="off"
        className={`field field-sizing-content h-auto max-h-72 min-h-18 resize-y py-2 ${className}`}
        {...rest}
      />
    </Labelling>
  );
}

export function SelectField({ label, hint, ...rest }: Labelled & ComponentProps<"select">): ReactNode {
  const id = useId();
  return (
    <Labelling id={id} label={label} hint={hint}>
      <select id={id} aria-describedby={hint && `${id}-hint`} className="field truncate" {...rest} />
    </Labelling>
  );
}
