import { ActivityQuery, Attachment, Notify, Text } from "@flotilla/protocol";
import { z } from "zod";
import { confirmCredential } from "../auth/authenticate.ts";
import { type Route, type RouteGroup, route } from "../http/route.ts";
import { notify } from "./notify.ts";
import { declaredFileBytes, readMultipart } from "./read-multipart.ts";
import { deleteUploads } from "./upload-room.ts";
import { download, expectUpload, storeUploads } from "./uploads.ts";

const UPLOAD_FIELD = "files";

const uploadRoute: Route = route({
  id: "uploadFiles",
  summary: "Store files, to attach them to a message",
  method: "POST",
  path: "/workspaces/:id/chat/uploads",
  access: "own",
  upload: { field: UPLOAD_FIELD },
  answer: z.object({ files: z.array(Attachment) }),
  outcomes: { 429: "The workspace has as many uploads as it may" },
  async handle(ctx, { params, http }) {
    await expectUpload(ctx, params.id, declaredFileBytes(http.env.incoming));
    const files = await readMultipart(http.env.incoming, UPLOAD_FIELD);
    await confirmCredential(ctx.app, uploadRoute, ctx.principal);
    return { files: await storeUploads(ctx, params.id, files) };
  },
});

export const chatRoutes: RouteGroup = {
  name: "Chat",
  routes: [
    route({
      id: "notify",
      summary: "An agent writes to the person in its chat",
      method: "POST",
      path: "/workspaces/:id/notify",
      access: "own",
      body: Notify,
      answer: z.object({
        status: z
          .enum(["sent", "held_back"])
          .describe("`held_back`: it completed a trigger's task, and the ping budget kept it out of the chat"),
      }),
      outcomes: { 429: "The ping budget is used up. The message is in the activity log, as held back" },
      handle: async (ctx, { params, body }) => ({ status: await notify(ctx, params.id, body) }),
    }),
    uploadRoute,
    route({
      id: "deleteUploads",
      summary: "Delete a workspace's older uploads, to make room",
      method: "DELETE",
      path: "/workspaces/:id/chat/uploads",
      access: "own",
      query: z.object({
        before_ts: ActivityQuery.shape.before_ts.unwrap().describe("Files uploaded before this time"),
      }),
      answer: z.object({ deleted: z.int() }),
      handle: async (ctx, { params, query }) => ({
        deleted: await deleteUploads(ctx, params.id, new Date(query.before_ts)),
      }),
    }),
    route({
      id: "downloadFile",
      summary: "Download an uploaded file",
      method: "GET",
      path: "/workspaces/:id/chat/download",
      access: "ownOrViewer",
      query: z.object({ path: Text.min(1).describe("The file's `uri` without its `workspace:` prefix") }),
      answer: { mediaType: "application/octet-stream" },
      handle: (ctx, { params, query, http }) => download(ctx, http, params.id, query.path),
    }),
  ],
};
