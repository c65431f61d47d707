import { useEffect, useState } from "react";
import type { Fleet } from "./fleet-state.ts";
import { useFleet } from "./fleet-store.ts";

const REST_MS_PER_AGENT = 0.1;

/** The whole fleet, for work that visits every agent: the larger it is, the less often it changes here. */
export function usePacedFleet(): Fleet {
  const [fleet, setFleet] = useState(useFleet.getState);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function catchUp(): void {
      timer = undefined;
      setFleet(useFleet.getState());
    }
    catchUp();
    const stop = useFleet.subscribe((_, before) => {
      timer ??= setTimeout(catchUp, before.workspaces.size * REST_MS_PER_AGENT);
    });
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, []);
  return fleet;
}
