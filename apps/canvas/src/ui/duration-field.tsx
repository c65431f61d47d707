import { type ReactNode, useState } from "react";
import { splitPeriod, unitSecs } from "../time/period.ts";
import { SelectField, TextField } from "./inline-form.tsx";

interface DurationProps {
  label: string;
  /** Of the amount's control, so that a refusal of this field shows beside it. */
  name: string;
  /** Only the first value is shown: after that, the field keeps what was typed. */
  secs: number;
  problem?: string;
  onChange: (secs: number) => void;
}

/** A length of time, as an amount and a unit. */
export function DurationField({ label, name, secs, problem, onChange }: DurationProps): ReactNode {
  const [{ amount, unit }, setTyped] = useState(() => {
    const [count, unit] = splitPeriod(secs);
    return { amount: count > 0 ? String(count) : "", unit: unitSecs[unit] };
  });
  function change(typed: { amount: string; unit: number }): void {
    setTyped(typed);
    onChange(Math.round(Number(typed.amount) * typed.unit));
  }
  return (
    <div className="grid grid-cols-[minmax(0,1fr)_7rem] items-start gap-3">
      <TextField
        {...{ label, name, problem }}
        type="number"
        required
        min={0}
        step="any"
        value={amount}
        onChange={({ target }) => change({ amount: target.value, unit })}
      />
      <SelectField label="Unit" value={unit} onChange={({ target }) => change({ amount, unit: Number(target.value) })}>
        {Object.entries(unitSecs).map(([word, value]) => (
          <option key={word} value={value}>
            {word}s
          </option>
        ))}
      </SelectField>
    </div>
  );
}
