import json
import queue
import threading

import pytest

from flotilla import TaskError
from support import PATIENCE_SECS, eventually


def test_a_lease_is_renewed_and_a_handler_that_loses_it_is_told(fleet, caller, relay):
    tasks, proceed = queue.Queue(), threading.Event()
    workspace = fleet.workspace("Slow")
    rival = workspace.agent().inbox
    fleet.start(workspace.agent(url=relay.url), lambda task: tasks.put(task) or proceed.wait(), concurrency=1)
    task_id = caller.send("Slow", "go", wait_secs=0).task_id
    task = tasks.get(timeout=PATIENCE_SECS)
    renewal, *_ = eventually(lambda: [body for path, _, _, body in relay.seen if path.endswith(f"/{task_id}/progress")])
    assert not task.canceled

    rival.release({"task_id": task_id, "lease_id": json.loads(renewal)["lease_id"]})
    [message] = rival.receive()["messages"]
    eventually(lambda: task.canceled)
    proceed.set()
    rival.reply(message, "the rival's answer")
    assert fleet.task(task_id)["answer"] == "the rival's answer"


def test_a_handler_goes_on_when_its_own_message_is_offered_again(fleet, caller, relay):
    handled, proceed = [], threading.Event()

    def handle(task):
        handled.append(task.id)
        task.progress("started")
        return proceed.wait() and "done"

    workspace = fleet.workspace("Slow")
    relay.fail("/progress", *[(404, {})] * 1000)
    fleet.start(workspace.agent(url=relay.url), handle, lease_secs=3600)
    task_id = caller.send("Slow", "go", wait_secs=0).task_id
    note, *_ = eventually(lambda: [body for path, _, _, body in relay.seen if path.endswith("/progress")])
    workspace.agent().inbox.release({"task_id": task_id, "lease_id": json.loads(note)["lease_id"]})
    eventually(lambda: len(relay.times("/receive")) >= 3)
    proceed.set()
    assert fleet.task_in("completed", task_id)["answer"] == "done"
    assert handled == [task_id]


def test_no_more_tasks_run_than_the_concurrency(fleet, caller):
    started, proceed = queue.Queue(), threading.Event()
    worker = fleet.workspace("Worker")
    task_ids = [caller.send(worker.id, text, wait_secs=0).task_id for text in "abc"]
    fleet.start(worker.agent(), lambda task: started.put(task.text) or (proceed.wait() and "done"), concurrency=2)
    eventually(lambda: fleet.shown(worker)["active_tasks"] == 2)
    assert [fleet.task(task_id)["state"] for task_id in task_ids] == ["working", "working", "submitted"]
    proceed.set()
    fleet.task_in("completed", task_ids[2])
    assert sorted(started.queue) == ["a", "b", "c"]


def test_sub_calls_are_not_repeated_when_a_task_is_offered_again(fleet, caller):
    asked, tries, reached = [], [], threading.Event()

    def handle(task):
        answers = [task.send("Counter", "next").text, task.send("Counter", "next").text]
        task.delegate("Counter", "later")
        task.request_approval("go on", wait_secs=0)
        task.stream(f"try {len(tries) + 1}: ")
        tries.append(task)
        if len(tries) == 1:
            reached.set()
            task.sleep(3600)
        task.stream(" ".join(answers))

    counter = fleet.member("Counter", lambda task: asked.append(task.text) or str(len(asked)))
    agent = fleet.workspace("Worker").agent()
    ended = fleet.start(agent, handle, lease_secs=3600)
    task_id = caller.send("Worker", "go", wait_secs=0).task_id
    assert reached.wait(PATIENCE_SECS)
    agent.stop()
    assert ended.result(PATIENCE_SECS) == "stopped"

    fleet.start(agent, handle)
    assert fleet.task_in("completed", task_id)["answer"] == "try 2: 1 2"
    sent = [(task["summary"], task["parent_task_id"]) for task in fleet.tasks_to(counter)]
    assert sorted(sent) == [("later", task_id), ("next", task_id), ("next", task_id)]
    assert [approval["action"] for approval in fleet.call("GET", "/approvals/pending")] == ["go on"]


def test_the_outcome_of_a_delegation_goes_to_on_result(fleet):
    results, handled = queue.Queue(), []
    fleet.member("Upper", lambda task: task.text.upper())
    boss = fleet.member("Boss", handled.append, on_result=results.put)
    delegation_id = boss.delegate("Upper", "work", idempotency_key="once")
    assert boss.delegate("Upper", "work", idempotency_key="once") == delegation_id
    result = results.get(timeout=PATIENCE_SECS)
    assert (result.kind, result.text) == ("result", "WORK")
    assert result.message["metadata"]["delegation_id"] == delegation_id
    assert [(each["status"], each["response_preview"]) for each in boss.delegations()] == [("completed", "WORK")]
    fleet.task_in("completed", result.id)
    assert handled == []


def test_an_answer_that_the_server_refuses_fails_the_task(fleet, caller):
    fleet.member("Wordy", lambda task: "x" * (10 * 1024 * 1024 + 1))
    with pytest.raises(TaskError, match="the agent's answer was refused"):
        caller.send("Wordy", "go")


def test_the_inbox_works_without_a_loop(fleet, caller):
    inbox = fleet.workspace("Manual").agent().inbox
    task_id = caller.send("Manual", "hello", wait_secs=0).task_id
    assert [message["text"] for message in inbox.peek()] == ["hello"]
    [message] = inbox.receive()["messages"]
    assert (message["peer_name"], inbox.progress(message, "reading")) == ("Caller", False)
    inbox.reply(message, "hi")
    assert caller.check("Manual", task_id).text == "hi"
