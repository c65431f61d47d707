import os
import subprocess
import sys
import threading
import time
import uuid
from concurrent.futures import Future
from dataclasses import dataclass

import httpx

from flotilla import Agent

PATIENCE_SECS = 40


def eventually(read):
    """Gives the first true value that `read` returns."""
    give_up_at = time.monotonic() + PATIENCE_SECS
    while not (value := read()):
        assert time.monotonic() < give_up_at, "it never happened"
        time.sleep(0.02)
    return value


def in_thread(work):
    future = Future()

    def settle():
        try:
            future.set_result(work())
        except Exception as error:
            future.set_exception(error)

    threading.Thread(target=settle, daemon=True).start()
    return future


@dataclass
class Workspace:
    url: str
    id: str
    token: str

    def agent(self, **options):
        return Agent(**{"url": self.url, "workspace_id": self.id, "token": self.token, **options})


class Fleet:
    """An org of its own on the real server, and whatever a test starts in it."""

    def __init__(self, url, operator_token, cleanup):
        self.url = url
        self._cleanup = cleanup
        self._http = cleanup.enter_context(httpx.Client(base_url=url, timeout=PATIENCE_SECS))
        self._token = operator_token
        self._token = self.call("POST", "/orgs", {"name": str(uuid.uuid4())})["admin_token"]

    def call(self, method, path, body=None, content=None):
        headers = {"Authorization": f"Bearer {self._token}"}
        response = self._http.request(method, path, json=body, content=content, headers=headers)
        assert response.is_success, response.text
        return response.json()

    def workspace(self, name, **fields):
        made = self.call("POST", "/workspaces", {"name": name, "external": True, **fields})
        return Workspace(self.url, made["id"], made["connection"]["auth_token"])

    def start(self, agent, handler, mode="run", **options):
        """Gives the future of the loop's reason, once the agent is registered."""
        ready = threading.Event()
        options = {"grace_secs": 0, **options}
        ended = in_thread(lambda: getattr(agent, mode)(handler, on_ready=ready.set, **options))
        self._cleanup.callback(lambda: (agent.stop(), ended.exception(PATIENCE_SECS)))
        eventually(lambda: ready.is_set() or (ended.done() and ended.result()))
        return ended

    def member(self, name, handler, **options):
        agent = self.workspace(name).agent()
        self.start(agent, handler, **options)
        return agent

    def launch(self, workspace, *args):
        """Runs a Python program as this workspace."""
        settings = {"PLATFORM_URL": self.url, "WORKSPACE_ID": workspace.id, "FLOTILLA_TOKEN": workspace.token}
        process = subprocess.Popen(
            [sys.executable, "-u", *args],
            env={**os.environ, **settings},
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            text=True,
        )
        self._cleanup.enter_context(process)
        self._cleanup.callback(process.kill)
        return process

    def shown(self, workspace):
        return self.call("GET", f"/workspaces/{workspace.id}")

    def task(self, task_id):
        return self.call("GET", f"/tasks/{task_id}")

    def task_in(self, state, task_id):
        eventually(lambda: self.task(task_id)["state"] == state)
        return self.task(task_id)

    def tasks_to(self, workspace):
        found = self.call("GET", f"/tasks?target_id={workspace.id}")
        return [task for task in found if task["kind"] != "result"]
