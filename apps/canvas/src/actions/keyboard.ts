import { create } from "zustand";
import { selectAgent, setChecked, useView } from "../shell/view-store.ts";
import { readStored, store } from "../ui/stored.ts";
import { toast } from "../ui/toast.tsx";
import { keyReader } from "./keys.ts";
import { currentTargets, isOffered, isResting, useActions } from "./registry.ts";

const STORED = "flotilla.single-keys";
const TYPING = "textarea, select, [contenteditable], input:not([type=checkbox], [type=radio])";
const LAYER = "[role=dialog], [role=alertdialog], [role=menu]";

export const useSingleKeys = create<{ on: boolean }>(() => ({ on: true }));

export function switchSingleKeys(on: boolean): void {
  useSingleKeys.setState({ on });
  store(STORED, on);
}

/** Dialogs, menus and forms close themselves. Under them come the panel and then the ticks. */
function closeTopLayer(): void {
  const { selectedId, checkedIds } = useView.getState();
  if (selectedId) selectAgent(null);
  else if (checkedIds.size > 0) setChecked([]);
}

/** Runs the registered actions from the keyboard until the returned function is called. */
export function listenForKeys(): () => void {
  const read = keyReader();
  useSingleKeys.setState({ on: readStored(STORED) !== false });

  function onKeyDown(event: KeyboardEvent): void {
    // Autofill sends a keydown without a key.
    if (!event.key || event.defaultPrevented || event.isComposing || document.querySelector(LAYER)) return;
    const typing = event.target instanceof Element && event.target.matches(TYPING);
    if (event.key === "Escape") {
      if (!typing) closeTopLayer();
      return;
    }

    // A field keeps its own chords, such as undo.
    const usable = (keys: string): boolean =>
      typing ? keys === "mod+k" : keys.startsWith("mod+") || useSingleKeys.getState().on;
    const { actions } = useActions.getState();
    const binding = read(event, actions.flatMap(({ keys = [] }) => keys).filter(usable));
    if (!binding) return;
    const ids = currentTargets();
    // The latest wins, so a view can put its own meaning on a key.
    const action = actions.findLast((known) => known.keys?.includes(binding) && isOffered(known, ids));
    if (!action) return;
    event.preventDefault();
    if (isResting(action)) toast("That is unavailable until the connection is back.");
    else action.run(ids);
  }

  window.addEventListener("keydown", onKeyDown);
  return () => window.removeEventListener("keydown", onKeyDown);
}
