import type { Workspace } from "@flotilla/protocol";
import { create } from "zustand";
import { emptyFleet, type Fleet } from "./fleet-state.ts";

export const useFleet = create<Fleet>(() => emptyFleet);

/** Subscribes to one record, so that a change to any other renders nothing here. */
export const useWorkspace = (id: string | null): Workspace | undefined =>
  useFleet((fleet) => (id === null ? undefined : fleet.workspaces.get(id)));
