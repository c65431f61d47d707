import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface SegmentedProps<T> {
  label: string;
  options: readonly { value: T; word: string; icon?: LucideIcon }[];
  value: T | null;
  onChange: (value: T) => void;
}

export function Segmented<T extends string>({ label, options, value, onChange }: SegmentedProps<T>): ReactNode {
  return (
    <fieldset aria-label={label} className="flex shrink-0 rounded-lg bg-sunken md:p-0.5">
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
          className="flex h-6.5 items-center justify-center gap-1.5 rounded-md border border-[transparent] px-2 font-medium text-muted text-xs transition-colors hover:text-ink aria-pressed:border-line-strong aria-pressed:bg-surface aria-pressed:text-ink"
        >
          {option.icon && <option.icon size={13} aria-hidden />}
          {option.word}
        </button>
      ))}
    </fieldset>
  );
}
