import time
from email.utils import formatdate

import pytest

from flotilla import ApiError, UnreachableError
from relay import LOSE_ANSWER


def test_a_send_whose_answer_is_lost_is_delivered_once(fleet, relay):
    echo = fleet.member("Echo", lambda task: task.text)
    relay.fail(f"/a2a/{echo.id}/", LOSE_ANSWER, (502, {}))
    assert fleet.workspace("Sender").agent(url=relay.url).send("Echo", "once").text == "once"
    assert (len(relay.times(f"/a2a/{echo.id}/")), len(fleet.tasks_to(echo))) == (3, 1)


def test_a_delegation_whose_answer_is_lost_is_made_once(fleet, relay):
    target = fleet.workspace("Target")
    sender = fleet.workspace("Sender").agent(url=relay.url)
    relay.fail("/delegate", LOSE_ANSWER)
    delegation_id = sender.delegate("Target", "once")
    assert [each["delegation_id"] for each in sender.delegations()] == [delegation_id]
    assert (len(relay.times("/delegate")), len(fleet.tasks_to(target))) == (2, 1)


def test_a_write_that_may_have_arrived_is_not_repeated(fleet, relay):
    agent = fleet.workspace("Writer").agent(url=relay.url)
    relay.fail("/memories", LOSE_ANSWER)
    with pytest.raises(UnreachableError) as lost:
        agent.remember("once")
    assert lost.value.may_have_arrived
    assert [memory["content"] for memory in agent.recall()] == ["once"]


def test_retry_after_is_honoured_and_the_pauses_grow(fleet, relay):
    relay.fail("/memories", (429, {"Retry-After": "1"}), (429, {}), (429, {}))
    fleet.workspace("Writer").agent(url=relay.url).remember("patience")
    first, second, third, fourth = relay.times("/memories")
    assert second - first >= 1.1
    assert third - second >= 0.2
    assert fourth - third >= 0.4


def test_a_far_off_retry_after_is_raised_instead_of_waited_for(fleet, relay):
    relay.fail("/peers", (429, {"Retry-After": formatdate(time.time() + 7200, usegmt=True)}))
    with pytest.raises(ApiError) as refused:
        fleet.workspace("Reader").agent(url=relay.url).peers()
    assert refused.value.retry_after_secs == pytest.approx(7200, abs=100)


def test_retries_end_after_retry_secs(fleet, relay):
    relay.fail("/peers", *[(503, {})] * 100)
    with pytest.raises(ApiError) as refused:
        fleet.workspace("Reader").agent(url=relay.url, retry_secs=0.1).peers()
    assert (refused.value.status, refused.value.code) == (503, "gateway_error")


def test_the_loop_outlasts_an_outage_and_handles_the_task_once(fleet, caller, relay, caplog):
    handled = []

    def handle(task):
        handled.append(task.text)
        task.stream("whole ")
        task.stream("answer")

    relay.fail("/receive", (500, {}), (404, {}))
    relay.fail("/heartbeat", (502, {}))
    relay.fail("/progress", (500, {}))
    relay.fail("/reply", (504, {}), LOSE_ANSWER)
    fleet.start(fleet.workspace("Worker").agent(url=relay.url), handle)
    assert caller.send("Worker", "go").text == "whole answer"
    assert handled == ["go"]
    assert "Trying again" in caplog.text
