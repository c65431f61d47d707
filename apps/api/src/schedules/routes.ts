import {
  CreateSchedule,
  FollowUp,
  FollowUpCreated,
  limits,
  Schedule,
  ScheduleCreated,
  ScheduleFired,
  ScheduleRun,
  statusAnswer,
  UpdateSchedule,
} from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { listSchedules, readHistory } from "./read-schedules.ts";
import { createSchedule, deleteSchedule, followUp, runNow, updateSchedule } from "./write-schedules.ts";

const NOT_ITS_OWN = { 403: "An agent changes only the schedules that it made" };
const TOO_MANY = { 429: `The workspace has ${limits.schedulesPerWorkspace} schedules` };

export const scheduleRoutes: RouteGroup = {
  name: "Schedules",
  routes: [
    route({
      id: "listSchedules",
      summary: "A workspace's schedules and reminders, oldest first",
      method: "GET",
      path: "/workspaces/:id/schedules",
      access: "ownOrViewer",
      answer: z.array(Schedule),
      handle: (ctx, { params }) => listSchedules(ctx, params.id),
    }),
    route({
      id: "createSchedule",
      summary: "Prompt an agent by cron expression, at an interval, or once",
      method: "POST",
      path: "/workspaces/:id/schedules",
      access: "own",
      body: CreateSchedule,
      status: 201,
      answer: ScheduleCreated,
      outcomes: TOO_MANY,
      handle: (ctx, { params, body }) => createSchedule(ctx, params.id, body),
    }),
    route({
      id: "updateSchedule",
      summary: "Change a schedule, or turn it off or on",
      method: "PATCH",
      path: "/workspaces/:id/schedules/:scheduleId",
      access: "own",
      body: UpdateSchedule,
      answer: statusAnswer("updated"),
      outcomes: NOT_ITS_OWN,
      async handle(ctx, { params, body }) {
        await updateSchedule(ctx, params, body);
        return { status: "updated" } as const;
      },
    }),
    route({
      id: "deleteSchedule",
      summary: "Delete a schedule and its history",
      method: "DELETE",
      path: "/workspaces/:id/schedules/:scheduleId",
      access: "own",
      answer: statusAnswer("deleted"),
      outcomes: NOT_ITS_OWN,
      async handle(ctx, { params }) {
        await deleteSchedule(ctx, params);
        return { status: "deleted" } as const;
      },
    }),
    route({
      id: "runSchedule",
      summary: "Send a schedule's prompt now",
      method: "POST",
      path: "/workspaces/:id/schedules/:scheduleId/run",
      access: "own",
      answer: ScheduleFired,
      outcomes: {
        402: "The workspace is over its budget",
        403: "An agent cannot run an admin's schedule that is off",
        503: "A push agent is paused, or has no URL",
      },
      handle: (ctx, { params }) => runNow(ctx, params),
    }),
    route({
      id: "followUpSchedule",
      summary: "Chain one reminder to a schedule's latest run",
      method: "POST",
      path: "/workspaces/:id/schedules/:scheduleId/follow-up",
      access: "own",
      body: FollowUp,
      status: 201,
      answer: FollowUpCreated,
      outcomes: { 409: "It has not run, its latest run has a follow-up, or `max_chain` is reached", ...TOO_MANY },
      handle: (ctx, { params, body }) => followUp(ctx, params, body),
    }),
    route({
      id: "getScheduleHistory",
      summary: `A schedule's newest ${limits.scheduleHistoryEntries} runs and skips, newest first`,
      method: "GET",
      path: "/workspaces/:id/schedules/:scheduleId/history",
      access: "ownOrViewer",
      answer: z.array(ScheduleRun),
      handle: (ctx, { params }) => readHistory(ctx, params),
    }),
  ],
};
