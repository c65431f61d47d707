import type { RawTx } from "@flotilla/db/backup";
import { REPLICA_DEAD_AFTER_SECS } from "../background/replica.ts";

export const KILLED_SERVERS_LINGER = `a server that was killed counts for ${REPLICA_DEAD_AFTER_SECS} seconds more`;

/** The servers that run on the database. One of an earlier release does not say which keys it has. */
export const liveReplicas = (tx: RawTx): Promise<{ keyId: string | null; heldKeyIds: string[] | null }[]> =>
  tx`select to_json(replicas) ->> 'key_id' as "keyId", to_json(replicas) -> 'held_key_ids' as "heldKeyIds" from replicas
     where seen_at > clock_timestamp() - make_interval(secs => ${REPLICA_DEAD_AFTER_SECS})`;
