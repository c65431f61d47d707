import { limits, type ToolAction, type ToolRule } from "@flotilla/protocol";
import { ArrowDown, ArrowUp, Plus, X } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { Button, IconButton } from "../ui/button.tsx";
import { InlineForm } from "../ui/inline-form.tsx";
import { actionLooks } from "./action-looks.ts";

/** The key lets a row keep its focus as it moves. */
export type DraftRule = ToolRule & { key: number };

let lastKey = 0;

/** A new rule asks, so that one saved in haste lets nothing through unseen. */
export const draftOf = (rule: ToolRule = { match: "", action: "ask" }): DraftRule => ({ ...rule, key: ++lastKey });

const NOT_IN_A_PATTERN = /[^\w*?-]/;
const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };
const mover = "aria-disabled:cursor-default! aria-disabled:opacity-45";

interface RuleFieldsProps {
  rule: DraftRule;
  number: number;
  isLast: boolean;
  /** The id of a datalist. */
  suggestions: string;
  onChange: (change: Partial<ToolRule>) => void;
  onMove: (step: number) => void;
  onRemove: () => void;
}

function RuleFields({ rule, number, isLast, suggestions, onChange, onMove, onRemove }: RuleFieldsProps): ReactNode {
  const noteId = useId();
  const isWrong = NOT_IN_A_PATTERN.test(rule.match);
  function moveByKey(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!event.altKey || !step) return;
    event.preventDefault();
    onMove(step);
  }
  return (
    <li className="flex flex-wrap items-center gap-1.5" onKeyDown={moveByKey}>
      <span className="w-4 shrink-0 text-muted text-xs tabular-nums" aria-hidden>
        {number}
      </span>
      <input
        aria-label={`Pattern of rule ${number}`}
        aria-invalid={isWrong || undefined}
        aria-describedby={isWrong ? noteId : undefined}
        // biome-ignore lint/a11y/noAutofocus: only a rule that was just added is empty
        autoFocus={rule.match === ""}
        required
        list={suggestions}
        maxLength={limits.toolRuleChars}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        placeholder="server__*"
        className="field min-w-0 flex-1 px-2 font-mono max-md:basis-4/5 md:text-xs [&::-webkit-calendar-picker-indicator]:hidden!"
        value={rule.match}
        onChange={({ target }) => onChange({ match: target.value.trim() })}
      />
      <select
        aria-label={`Action of rule ${number}`}
        className="field w-20 pl-2 max-md:ml-5.5 max-md:flex-1 md:text-sm"
        value={rule.action}
        onChange={({ target }) => onChange({ action: target.value as ToolAction })}
      >
        {Object.entries(actionLooks).map(([value, { word }]) => (
          <option key={value} value={value}>
            {word}
          </option>
        ))}
      </select>
      <span className="flex">
        {/* Not `disabled`, which would drop the focus of a rule that has reached the end. */}
        <IconButton
          label={`Move rule ${number} up`}
          icon={ArrowUp}
          aria-disabled={number === 1}
          className={mover}
          onClick={() => onMove(-1)}
        />
        <IconButton
          label={`Move rule ${number} down`}
          icon={ArrowDown}
          aria-disabled={isLast}
          className={mover}
          onClick={() => onMove(1)}
        />
        <IconButton label={`Remove rule ${number}`} icon={X} onClick={onRemove} />
      </span>
      {isWrong && (
        <p id={noteId} className="basis-full pl-5.5 text-bad text-xs">
          Use only letters, digits, _ and -, and the wildcards * and ?.
        </p>
      )}
    </li>
  );
}

interface RulesFormProps {
  rules: DraftRule[];
  /** Patterns to offer. */
  suggested: string[];
  onChange: (rules: DraftRule[]) => void;
  onSave: (rules: ToolRule[]) => Promise<unknown>;
  onClose: () => void;
}

export function RulesForm({ rules, suggested, onChange, onSave, onClose }: RulesFormProps): ReactNode {
  const suggestions = useId();
  const adder = useRef<HTMLButtonElement>(null);
  const [news, setNews] = useState("");

  function move(rule: DraftRule, from: number, to: number): void {
    if (to < 0 || to >= rules.length) return;
    onChange(rules.toSpliced(from, 1).toSpliced(to, 0, rule));
    setNews(`Rule ${from + 1} is now rule ${to + 1} of ${rules.length}.`);
  }
  function remove(index: number): void {
    onChange(rules.toSpliced(index, 1));
    setNews(`Rule ${index + 1} was removed, which leaves ${rules.length - 1}.`);
    adder.current?.focus();
  }
  async function save(): Promise<void> {
    const wrong = rules.findIndex(({ match }) => NOT_IN_A_PATTERN.test(match));
    if (wrong >= 0) throw new Error(`Correct the pattern of rule ${wrong + 1}.`);
    await onSave(rules.map(({ match, action }) => ({ match, action })));
  }
  const isFull = rules.length >= limits.toolRulesPerPolicy;

  return (
    <InlineForm label="Tool rules" onSave={save} onClose={onClose}>
      <p className="text-muted text-xs">
        A pattern matches <code>server__tool</code>, where <code>*</code> is any text and <code>?</code> one character.
        Ask holds each call for a person's approval.
      </p>
      <ol className="flex flex-col gap-3 empty:hidden md:gap-1.5">
        {rules.map((rule, index) => (
          <RuleFields
            key={rule.key}
            {...{ rule, suggestions }}
            number={index + 1}
            isLast={index === rules.length - 1}
            onChange={(change) => onChange(rules.with(index, { ...rule, ...change }))}
            onMove={(step) => move(rule, index, index + step)}
            onRemove={() => remove(index)}
          />
        ))}
      </ol>
      <div className="flex items-center justify-between gap-3">
        <Button
          ref={adder}
          size="small"
          icon={Plus}
          aria-disabled={isFull}
          className={mover}
          onClick={() => isFull || onChange([...rules, draftOf()])}
        >
          {isFull ? `At most ${limits.toolRulesPerPolicy} rules` : "Add rule"}
        </Button>
        <p className="text-muted text-xs">Anything else is denied.</p>
      </div>
      <datalist id={suggestions}>
        {suggested.map((pattern) => (
          <option key={pattern} value={pattern} />
        ))}
      </datalist>
      <p role="status" className="sr-only">
        {news}
      </p>
    </InlineForm>
  );
}
