import type { ComponentProps, ReactNode } from "react";

interface CheckboxProps extends ComponentProps<"input"> {
  label: string;
  mixed?: boolean;
}

/** A box without visible text, in a target that is larger than the box. */
export function Checkbox({ label, mixed = false, ...rest }: CheckboxProps): ReactNode {
  return (
    <label className="relative z-1 grid size-11 shrink-0 cursor-pointer place-items-center md:size-8">
      <input
        ref={(input) => {
          if (input) input.indeterminate = mixed;
        }}
        type="checkbox"
        aria-label={label}
        className="size-4 cursor-pointer accent-ink md:size-3.5"
        {...rest}
      />
    </label>
  );
}
