"""What a handler can do, the same from the inbox (`run`) and pushed (`serve`)."""

import asyncio
import queue
import sys
import threading

import pytest

from flotilla import CanceledError, Reply, TaskError
from support import PATIENCE_SECS, eventually

pytestmark = pytest.mark.parametrize("mode", ["run", "serve"])


def test_a_handler_sees_the_message_and_its_answer_comes_back(fleet, caller, mode):
    seen = []
    fleet.member("Echo", lambda task: seen.append(task) or f"You said: {task.text}", mode=mode)
    answer = caller.send("echo", "héllo 世界 🚢")
    assert (answer.text, answer.state) == ("You said: héllo 世界 🚢", "completed")
    [task] = seen
    assert (task.id, task.kind, task.peer_id, task.attempt) == (answer.task_id, "peer_agent", caller.id, 1)
    assert task.parts == [{"kind": "text", "text": "héllo 世界 🚢"}]


def test_replies_of_every_shape(fleet, caller, mode):
    data = {"kind": "data", "data": {"n": 2**60 + 1}}
    replies = {
        "nothing": None,
        "parts": Reply("see", parts=[data]),
        "artifact": Reply(artifacts=[{"name": "report", "text": "the report"}]),
        "ask": Reply("Which branch?", state="input-required"),
        "main": "merged",
        "no": Reply("not my job", state="rejected"),
    }
    fleet.member("Worker", lambda task: replies[task.text], mode=mode)
    assert caller.send("Worker", "nothing").text == ""
    assert caller.send("Worker", "parts").parts == [{"kind": "text", "text": "see"}, data]
    assert caller.send("Worker", "artifact").text == "the report"
    question = caller.send("Worker", "ask")
    assert (question.state, question.text) == ("input-required", "Which branch?")
    merged = caller.send("Worker", "main", task_id=question.task_id)
    assert (merged.text, merged.task_id) == ("merged", question.task_id)
    with pytest.raises(TaskError, match="not my job") as refused:
        caller.send("Worker", "no")
    assert refused.value.state == "rejected"


def test_a_mistake_in_a_handler_fails_only_its_task(fleet, caller, mode):
    async def exit_async():
        sys.exit(3)

    mistakes = {
        "division by zero": lambda: 1 / 0,
        "gave up": lambda: sys.exit("gave up"),
        "SystemExit": exit_async,
        "not dict": lambda: {"text": "hello"},
        "not generator": lambda: (piece for piece in "ab"),
        "not JSON serializable": lambda: Reply(parts=[{"kind": "data", "data": {"at": object()}}]),
    }
    fleet.member("Worker", lambda task: mistakes.get(task.text, lambda: asyncio.sleep(0, "fine"))(), mode=mode)
    for text in mistakes:
        with pytest.raises(TaskError, match=text) as failed:
            caller.send("Worker", text)
        assert (failed.value.state, failed.value.code) == ("failed", None)
    assert caller.send("Worker", "and now?").text == "fine"


def test_async_handlers_share_one_loop_and_can_ask_peers(fleet, caller, mode):
    loops = set()

    async def ask(task):
        return (await asyncio.to_thread(task.send, "Upper", task.text)).text

    async def handle(task):
        loops.add(asyncio.get_running_loop())
        return ask(task)

    fleet.member("Upper", lambda task: task.text.upper())
    fleet.member("Worker", handle, mode=mode)
    assert [caller.send("Worker", text).text for text in "ab"] == ["A", "B"]
    assert len(loops) == 1


def test_notes_and_pieces_reach_the_sender_while_the_handler_runs(fleet, caller, mode):
    proceed = threading.Event()

    def handle(task):
        task.progress("warming up")
        task.stream("one ")
        task.stream("two ")
        proceed.wait()
        for number in range(500):
            task.stream(f"{number},")

    worker = fleet.member("Worker", handle, mode=mode)
    task_id = caller.send("Worker", "go", wait_secs=0).task_id
    eventually(lambda: caller.check(worker.id, task_id).text == "one two ")
    assert fleet.task(task_id)["status"]["message"]["parts"][0]["text"] == "warming up"
    proceed.set()
    fleet.task_in("completed", task_id)
    assert caller.check("Worker", task_id).text == "one two " + "".join(f"{number}," for number in range(500))


def test_a_cancellation_reaches_plain_and_async_handlers(fleet, caller, mode):
    events = queue.Queue()

    async def wait_async():
        try:
            events.put("started")
            await asyncio.sleep(3600)
        except asyncio.CancelledError:
            events.put("coroutine canceled")
            raise

    def handle(task):
        if task.text == "async":
            return wait_async()
        try:
            events.put("started")
            task.sleep(3600)
        except CanceledError as error:
            events.put((task.canceled, str(error)))

    fleet.member("Worker", handle, mode=mode)
    task_ids = [caller.send("Worker", text, wait_secs=0).task_id for text in ("plain", "async")]
    assert [events.get(timeout=PATIENCE_SECS) for _ in task_ids] == ["started", "started"]
    for task_id in task_ids:
        caller.cancel("Worker", task_id)
    heard = {events.get(timeout=PATIENCE_SECS) for _ in task_ids}
    assert heard == {(True, "the task was canceled"), "coroutine canceled"}
    assert [fleet.task(task_id)["state"] for task_id in task_ids] == ["canceled", "canceled"]


def test_a_task_that_waits_on_a_peer_leaves_room_for_the_call_back(fleet, caller, mode):
    def front(task):
        return "42" if task.text == "the number?" else task.send("Back", "help").text

    fleet.member("Front", front, mode=mode, concurrency=1)
    fleet.member("Back", lambda task: "it is " + task.send("Front", "the number?").text)
    answer = caller.send("Front", "start")
    assert answer.text == "it is 42"
    assert [child["summary"] for child in fleet.task(answer.task_id)["children"]] == ["help"]
