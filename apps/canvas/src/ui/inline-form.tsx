import { type ComponentProps, createContext, type ReactNode, use, useEffect, useId, useRef, useState } from "react";
import { useNeedsServer } from "../live/live-store.ts";
import { Button } from "./button.tsx";
import { Callout } from "./callout.tsx";
import { type Fault, faultIn, wordsOf } from "./field-error.ts";
import { useAction } from "./use-action.ts";

const FormFault = createContext<Fault | undefined>(undefined);

interface InlineFormProps {
  label: string;
  verb?: string;
  /** Gets the named fields' values. The form closes if it resolves. If not, the reason goes beside the field it names. */
  onSave: (field: (name: string) => string) => Promise<unknown>;
  onClose: () => void;
  children: ReactNode;
}

/** A form that opens in place, takes the focus, and gives it back to whatever opened it. */
export function InlineForm({ label, verb = "Save", onSave, onClose, children }: InlineFormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [opener] = useState(() => document.activeElement);
  const [fault, setFault] = useState<Fault>();
  const needsServer = useNeedsServer();
  useEffect(() => form.current?.querySelector<HTMLElement>("input:not([readonly]), textarea, select")?.focus(), []);

  function close(): void {
    if (opener instanceof HTMLElement) opener.focus();
    onClose();
  }
  const action = useAction(async () => {
    const values = new FormData(form.current ?? undefined);
    setFault(undefined);
    try {
      await onSave((name) => String(values.get(name) ?? ""));
      close();
    } catch (error) {
      const found = faultIn(error);
      const control = found && form.current?.elements.namedItem(found.name);
      if (!(control instanceof HTMLElement) || !control.matches(".field")) throw error;
      setFault(found);
      control.focus();
    }
  });

  return (
    <form
      ref={form}
      aria-label={label}
      onSubmit={action.submit}
      onChange={() => setFault(undefined)}
      onKeyDown={(event) => {
        if (event.key !== "Escape" || event.nativeEvent.isComposing) return;
        event.preventDefault();
        close();
      }}
      className="flex flex-col gap-3 rounded-lg border bg-page p-3"
    >
      <FormFault value={fault}>{children}</FormFault>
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
  /** What is wrong with the value, while it is being typed. */
  problem?: string;
}

type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-describedby" | "aria-invalid">;

function Labelling(props: Labelled & { name?: string; children: (control: ControlProps) => ReactNode }): ReactNode {
  const { label, hint, name, children } = props;
  const id = useId();
  const fault = use(FormFault);
  const refusal = fault && fault.name === name ? fault : undefined;
  const problem = props.problem ?? (refusal && wordsOf(refusal, label));
  const note = problem ?? hint;
  return (
    <div className="flex min-w-0 flex-1 flex-col gap-1">
      <label htmlFor={id} className="font-medium">
        {label}
      </label>
      {children({ id, "aria-describedby": note && `${id}-note`, "aria-invalid": problem ? true : undefined })}
      {note && (
        <p
          // A new element, so that a screen reader hears the refusal.
          key={String(refusal !== undefined)}
          id={`${id}-note`}
          role={refusal && "alert"}
          className={`wrap-anywhere text-xs ${problem ? "text-bad" : "text-muted"}`}
        >
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField(props: Labelled & ComponentProps<"input">): ReactNode {
  const { label, hint, problem, className = "", ...rest } = props;
  return (
    <Labelling {...{ label, hint, problem }} name={rest.name}>
      {(control) => (
        <input {...control} autoComplete="off" spellCheck={false} className={`field ${className}`} {...rest} />
      )}
    </Labelling>
  );
}

export function TextArea(props: Labelled & ComponentProps<"textarea">): ReactNode {
  const { label, hint, problem, className = "", ...rest } = props;
  return (
    <Labelling {...{ label, hint, problem }} name={rest.name}>
      {(control) => (
        <textarea
          {...control}
          autoComplete="off"
          className={`field field-sizing-content h-auto max-h-72 min-h-18 resize-y py-2 ${className}`}
          {...rest}
        />
      )}
    </Labelling>
  );
}

export function SelectField({ label, hint, problem, ...rest }: Labelled & ComponentProps<"select">): ReactNode {
  return (
    <Labelling {...{ label, hint, problem }} name={rest.name}>
      {(control) => <select {...control} className="field truncate" {...rest} />}
    </Labelling>
  );
}
