import { Task, TaskDetail, TaskQuery, TaskStats, TaskStatsQuery } from "@flotilla/protocol";
import { z } from "zod";
import { type RouteGroup, route } from "../http/route.ts";
import { cancelAsOperator, getTask, listTasks, retryTask } from "./operator-tasks.ts";
import { readTaskStats } from "./task-stats.ts";

const noSuchTask = "No such task in this org";

export const taskRoutes: RouteGroup = {
  name: "Tasks",
  routes: [
    route({
      id: "listTasks",
      summary: "List the org's tasks, newest first",
      method: "GET",
      path: "/tasks",
      access: "adminOrViewer",
      query: TaskQuery,
      answer: z.array(Task),
      handle: (ctx, { query }) => listTasks(ctx, query),
    }),
    route({
      id: "getTaskStats",
      summary: "Count the tasks that ended in the last hour, day or week, in buckets of time",
      method: "GET",
      path: "/tasks/stats",
      access: "adminOrViewer",
      query: TaskStatsQuery,
      answer: TaskStats,
      handle: (ctx, { query }) => readTaskStats(ctx, query),
    }),
    route({
      id: "getTask",
      summary: "Read a task, with its answer and its chain of parents and children",
      method: "GET",
      path: "/tasks/:taskId",
      access: "adminOrViewer",
      answer: TaskDetail,
      outcomes: { 404: noSuchTask },
      handle: (ctx, { params }) => getTask(ctx, params.taskId),
    }),
    route({
      id: "cancelTask",
      summary: "Cancel a task, and tell its agent",
      method: "POST",
      path: "/tasks/:taskId/cancel",
      access: "admin",
      answer: TaskDetail,
      outcomes: { 404: noSuchTask, 409: "It has ended in another way" },
      handle: (ctx, { params }) => cancelAsOperator(ctx, params.taskId),
    }),
    route({
      id: "retryTask",
      summary: "Send a task that did not complete again; the answer is the new task",
      method: "POST",
      path: "/tasks/:taskId/retry",
      access: "admin",
      answer: TaskDetail,
      outcomes: { 404: noSuchTask, 409: "It is open or completed" },
      handle: (ctx, { params }) => retryTask(ctx, params.taskId),
    }),
  ],
};
