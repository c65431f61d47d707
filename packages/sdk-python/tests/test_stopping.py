import signal
import threading

import pytest

from support import PATIENCE_SECS, eventually

# Well short of a long poll, which lasts 25 s.
PROMPTLY_SECS = 15

STUBBORN = """
import time
from flotilla import Agent

def handle(task):
    if task.text == "quick":
        return "done"
    print("working")
    time.sleep(3600)

print(Agent().run(handle, lease_secs=3600, grace_secs=3600))
"""


@pytest.mark.parametrize("name", ["SIGTERM", "SIGINT"])
def test_a_signal_ends_a_long_poll(fleet, caller, name):
    process = fleet.launch(fleet.workspace("Worker"), "-c", STUBBORN)
    assert caller.send("Worker", "quick").text == "done"
    process.send_signal(getattr(signal, name))
    assert process.communicate(timeout=PROMPTLY_SECS) == ("stopped\n", "")
    assert process.returncode == 0


def test_a_second_signal_gives_the_task_back_without_waiting(fleet, caller):
    process = fleet.launch(fleet.workspace("Worker"), "-c", STUBBORN)
    task_id = caller.send("Worker", "slow", wait_secs=0).task_id
    assert process.stdout.readline() == "working\n"
    process.send_signal(signal.SIGTERM)
    process.send_signal(signal.SIGINT)
    assert process.communicate(timeout=PROMPTLY_SECS) == ("stopped\n", "")
    fleet.task_in("submitted", task_id)


@pytest.mark.parametrize("mode", ["run", "serve"])
def test_a_running_handler_may_finish_after_a_stop(fleet, caller, mode):
    agent = fleet.workspace("Worker").agent()
    ended = fleet.start(agent, lambda task: agent.stop() or task.sleep(0.3) or "done", mode, grace_secs=3600)
    answer = caller.send("Worker", "go")
    assert (answer.text, str(answer), f"{answer:>5}") == ("done", "done", " done")
    assert ended.result(PROMPTLY_SECS) == "stopped"


def test_a_stop_that_comes_before_the_loop_is_not_lost(caller):
    caller.stop()
    assert caller.run(print) == "stopped"


@pytest.mark.parametrize(("mode", "options"), [("run", {}), ("serve", {"heartbeat_secs": 0.25})])
@pytest.mark.parametrize(
    ("method", "path", "reason"),
    [("POST", "/pause", "paused"), ("DELETE", "", "deleted"), ("DELETE", "/tokens", "revoked")],
)
def test_an_operator_ends_the_loop_with_a_reason(fleet, caller, caplog, mode, options, method, path, reason):
    workspace = fleet.workspace("Worker")
    ended = fleet.start(workspace.agent(), lambda task: "here", mode, **options)
    assert caller.send("Worker", "there?").text == "here"
    fleet.call(method, f"/workspaces/{workspace.id}{path}")
    assert ended.result(PROMPTLY_SECS) == reason
    assert reason in caplog.text


def test_a_wedged_handler_shows_as_degraded_until_a_later_task_succeeds(fleet, caller):
    proceed = threading.Event()

    def handle(task):
        if not proceed.is_set():
            agent.report_wedged("the model does not answer")
            proceed.wait(PATIENCE_SECS)

    agent = fleet.workspace("Worker").agent()
    ended = fleet.start(agent, handle)
    caller.send("Worker", "think hard\nabout this", wait_secs=0)
    eventually(lambda: fleet.shown(agent)["status"] == "degraded")
    shown = fleet.shown(agent)
    assert (shown["last_sample_error"], shown["current_task"]) == ("the model does not answer", "think hard")
    proceed.set()
    eventually(lambda: fleet.shown(agent)["active_tasks"] == 0)
    assert fleet.shown(agent)["status"] == "degraded"
    caller.send("Worker", "and now?")
    eventually(lambda: fleet.shown(agent)["status"] == "online")

    agent.report_wedged("stuck again")
    eventually(lambda: fleet.shown(agent)["status"] == "degraded")
    agent.stop()
    assert ended.result(PROMPTLY_SECS) == "stopped"
    shown = fleet.shown(agent)
    assert (shown["status"], shown["last_sample_error"]) == ("degraded", "stuck again")
