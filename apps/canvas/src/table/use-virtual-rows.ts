import { defaultRangeExtractor, type Range, useVirtualizer, type VirtualItem } from "@tanstack/react-virtual";
import {
  type FocusEvent,
  type KeyboardEvent,
  type RefObject,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { flushSync } from "react-dom";
import { canAdmin } from "../session/session-store.ts";
import { setChecked, toggleChecked, useView } from "../shell/view-store.ts";
import { isAgent, keyOf, type Row } from "./rows.ts";
import type { Rows } from "./use-rows.ts";

export interface Heights {
  agent: number;
  heading: number;
  /** Of the sticky header above the rows. */
  header: number;
}

export interface VirtualRows {
  scroller: RefObject<HTMLDivElement | null>;
  items: VirtualItem[];
  height: number;
  /** The one row whose controls are in the tab order. */
  activeIndex: number;
  /** Ticks a row, or with `range`, all from the last one ticked. */
  check: (id: string, range: boolean) => void;
  onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
  onFocusCapture: (event: FocusEvent<HTMLElement>) => void;
}

const PAGE_ROWS = 15;
const STEPS: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: PAGE_ROWS,
  PageUp: -PAGE_ROWS,
  End: Infinity,
  Home: -Infinity,
};

const indexOf = (target: Element): number => Number(target.closest<HTMLElement>("[data-index]")?.dataset.index ?? -1);

/** Renders only the rows in sight, and moves the focus among all of them. */
export function useVirtualRows({ rows, arrangement }: Rows, heights: Heights): VirtualRows {
  const scroller = useRef<HTMLDivElement>(null);
  const [activeKey, setActiveKey] = useState<string | null>(null);
  const activeIndex = useMemo(
    () =>
      Math.max(
        0,
        rows.findIndex((row) => keyOf(row) === activeKey),
      ),
    [rows, activeKey],
  );
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    // A new function is what makes it lay the rows out again.
    getItemKey: useCallback((index: number) => keyOf(rows[index] ?? ""), [rows]),
    estimateSize: (index) => (isAgent(rows[index]) ? heights.agent : heights.heading),
    // The active row stays mounted out of sight, or scrolling would drop the focus.
    rangeExtractor: useCallback(
      (range: Range) => [...new Set([...defaultRangeExtractor(range), activeIndex])].sort((a, b) => a - b),
      [activeIndex],
    ),
    overscan: 6,
    scrollMargin: heights.header,
    scrollPaddingStart: heights.header,
  });

  const latest = useRef<readonly Row[]>(rows);
  latest.current = rows;
  const selectedId = useView((view) => view.selectedId);
  // biome-ignore lint/correctness/useExhaustiveDependencies: another arrangement starts at its top
  useEffect(() => void scroller.current?.scrollTo(0, 0), [arrangement]);
  useEffect(() => {
    const index = latest.current.indexOf(selectedId ?? "");
    if (index < 0) return;
    setActiveKey(selectedId);
    virtualizer.scrollToIndex(index);
  }, [selectedId, virtualizer]);

  const anchor = useRef("");
  const check = useCallback((id: string, range: boolean): void => {
    const [from, to] = [latest.current.indexOf(anchor.current), latest.current.indexOf(id)];
    anchor.current = id;
    const between = latest.current.slice(Math.min(from, to), Math.max(from, to) + 1).filter(isAgent);
    if (!range || from < 0) toggleChecked(id);
    else setChecked([...useView.getState().checkedIds, ...between]);
  }, []);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const target = event.target as HTMLElement;
    const from = indexOf(target);
    if (from < 0 || event.defaultPrevented) return;
    if (event.key === " " && target.dataset.agentId && canAdmin()) {
      event.preventDefault();
      check(target.dataset.agentId, event.shiftKey);
    }
    const step = STEPS[event.key];
    if (step === undefined) return;
    event.preventDefault();
    const to = Math.max(0, Math.min(rows.length - 1, from + step));
    flushSync(() => setActiveKey(keyOf(rows[to] ?? "")));
    virtualizer.scrollToIndex(to);
    scroller.current
      ?.querySelector<HTMLElement>(`[data-index="${to}"] [data-row-focus]`)
      ?.focus({ preventScroll: true });
  }

  function onFocusCapture({ target }: FocusEvent<HTMLElement>): void {
    const row = rows[indexOf(target)];
    if (row) setActiveKey(keyOf(row));
  }

  return {
    scroller,
    items: virtualizer.getVirtualItems(),
    height: virtualizer.getTotalSize(),
    activeIndex,
    check,
    onKeyDown,
    onFocusCapture,
  };
}
