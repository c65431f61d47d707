import {
  CommitMemory,
  Memory,
  MemoryCommitted,
  MemoryQuery,
  SetValue,
  StoredValue,
  statusAnswer,
} from "@flotilla/protocol";
import { z } from "zod";
import { AppError } from "../errors.ts";
import { readExactBody } from "../http/body.ts";
import { type RouteGroup, route } from "../http/route.ts";
import { recall } from "./recall.ts";
import { deleteValue, readValues, setValue } from "./stored-values.ts";
import { commitMemory, deleteMemory } from "./write-memories.ts";

const deleted = { status: "deleted" } as const;

export const memoryRoutes: RouteGroup = {
  name: "Memory",
  routes: [
    route({
      id: "commitMemory",
      summary: "Remember something, for itself, its team or the whole org",
      method: "POST",
      path: "/workspaces/:id/memories",
      access: "own",
      body: CommitMemory,
      status: 201,
      answer: MemoryCommitted,
      outcomes: {
        403: "GLOBAL needs a root workspace, or tier 0",
        409: "The memory in `supersedes` has been replaced already",
      },
      handle: (ctx, { params, body }) => commitMemory(ctx, params.id, body),
    }),
    route({
      id: "recallMemories",
      summary: "Search the memories that a workspace may read, newest first",
      method: "GET",
      path: "/workspaces/:id/memories",
      access: "ownOrViewer",
      query: MemoryQuery,
      answer: z.array(Memory),
      handle: (ctx, { params, query }) => recall(ctx, params.id, query),
    }),
    route({
      id: "deleteMemory",
      summary: "Delete a memory that this workspace wrote",
      method: "DELETE",
      path: "/workspaces/:id/memories/:memoryId",
      access: "own",
      answer: statusAnswer("deleted"),
      handle: (ctx, { params }) => deleteMemory(ctx, params.id, params.memoryId).then(() => deleted),
    }),
    route({
      id: "listValues",
      summary: "A workspace's key-value entries, by key",
      method: "GET",
      path: "/workspaces/:id/memory",
      access: "ownOrViewer",
      answer: z.array(StoredValue),
      handle: (ctx, { params }) => readValues(ctx, params.id),
    }),
    route({
      id: "getValue",
      summary: "One key-value entry",
      method: "GET",
      path: "/workspaces/:id/memory/:key",
      access: "ownOrViewer",
      answer: StoredValue,
      async handle(ctx, { params }) {
        const [entry] = await readValues(ctx, params.id, params.key);
        if (!entry) throw new AppError("not_found", "key not found, or expired");
        return entry;
      },
    }),
    route({
      id: "setValue",
      summary: "Write a key-value entry",
      method: "POST",
      path: "/workspaces/:id/memory",
      access: "own",
      body: SetValue,
      readBody: (http) => readExactBody(http, SetValue, ["value"]),
      answer: statusAnswer("ok").extend({ key: z.string(), version: z.int() }),
      outcomes: { 409: "`if_match_version` is not `current_version`" },
      handle: async (ctx, { params, body }) => ({
        status: "ok" as const,
        key: body.key,
        version: await setValue(ctx, params.id, body),
      }),
    }),
    route({
      id: "deleteValue",
      summary: "Delete a key-value entry, if it is there",
      method: "DELETE",
      path: "/workspaces/:id/memory/:key",
      access: "own",
      answer: statusAnswer("deleted"),
      handle: (ctx, { params }) => deleteValue(ctx, params.id, params.key).then(() => deleted),
    }),
  ],
};
