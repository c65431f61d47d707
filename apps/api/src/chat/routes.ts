import { Attachment, Notify, statusAnswer, Text } from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { notify } from "./notify.ts";
import { readMultipart } from "./read-multipart.ts";
import { download, storeUploads } from "./uploads.ts";

const UPLOAD_FIELD = "files";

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
      answer: statusAnswer("sent"),
      async handle(ctx, { params, body }) {
        await notify(ctx, params.id, body);
        return { status: "sent" } as const;
      },
    }),
    route({
      id: "uploadFiles",
      summary: "Store files, to attach them to a message",
      method: "POST",
      path: "/workspaces/:id/chat/uploads",
      access: "own",
      upload: { field: UPLOAD_FIELD },
      answer: z.object({ files: z.array(Attachment) }),
      handle: async (ctx, { params, http }) => ({
        files: await storeUploads(ctx, params.id, await readMultipart(http.env.incoming, UPLOAD_FIELD)),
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
      handle: (ctx, { params, query }) => download(ctx, params.id, query.path),
    }),
  ],
};
