import { type PluginContents, PluginError } from "@flotilla/plugins";
import { limits } from "@flotilla/protocol";
import type { Ctx } from "../ctx.ts";
import { AppError } from "../errors.ts";
import { NotConnected, whyBroken } from "../outbound/client.ts";
import { discardAnswer } from "../outbound/read-answer.ts";
import type { Unpack } from "./open-archive.ts";
import type { GithubSource } from "./source.ts";

/** The files of a public repository at a ref. GitHub's archive host answers with no redirect, unlike its API. */
export async function fetchFromGithub(ctx: Ctx, source: GithubSource, unpack: Unpack): Promise<PluginContents> {
  const { config, outbound } = ctx.app;
  const url = new URL(`${config.githubUrl}/${source.owner}/${source.repo}/tar.gz/${source.ref}`);
  const signal = AbortSignal.timeout(limits.pluginFetchSecs * 1000);
  const failed = (why: string): AppError => new AppError("source_failed", `cannot fetch ${source.text}: ${why}`);
  try {
    const answer = await outbound.request(url, { method: "GET", headers: { "User-Agent": "flotilla" }, signal });
    try {
      if (answer.statusCode === 404)
        throw new AppError("not_found", `GitHub has no ${source.text}; the repository must be public`);
      if (answer.statusCode !== 200) throw failed(`GitHub answered ${answer.statusCode}`);
      return await unpack(answer.body, { wrapped: true });
    } finally {
      discardAnswer(answer);
    }
  } catch (error) {
    if (signal.aborted)
      throw new AppError("source_timeout", `GitHub did not send ${source.text} in ${limits.pluginFetchSecs} seconds`);
    if (error instanceof PluginError) throw error.kind === "archive" ? failed(error.message) : error;
    if (error instanceof AppError) throw error;
    throw failed(error instanceof NotConnected ? error.message : whyBroken(error));
  }
}
