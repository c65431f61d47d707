import pytest

from flotilla import ApiError, FlotillaError
from support import eventually


def test_secrets(fleet, caller):
    fleet.call("POST", f"/workspaces/{caller.id}/secrets", {"key": "API_KEY", "value": "s3cret"})
    assert caller.secrets() == {"API_KEY": "s3cret"}


def test_peers_are_found_by_name(fleet, caller):
    reviewer = fleet.workspace("Reviewer", role="reads code")
    assert [peer["name"] for peer in caller.peers("code")] == ["Reviewer"]
    assert caller.resolve("REVIEWER") == reviewer.id
    with pytest.raises(FlotillaError, match="no peer is named 'Nobody'; the peers are: Reviewer"):
        caller.send("Nobody", "hello")


def test_memories(caller):
    old = caller.remember("The deploy is on Monday")
    new = caller.remember("The deploy is on Friday", supersedes=old["id"])
    caller.remember("Lunch is at noon", scope="TEAM")
    assert [memory["content"] for memory in caller.recall("deploy")] == ["The deploy is on Friday"]
    assert [memory["content"] for memory in caller.recall(scope="TEAM")] == ["Lunch is at noon"]
    caller.forget(new["id"])
    assert caller.recall("Friday") == []


def test_the_key_value_memory(caller):
    key = "a/b ?#ü"
    assert caller.get_value(key) is None
    assert caller.set_value(key, {"n": 1}, if_version=0) == 1
    with pytest.raises(ApiError) as conflict:
        caller.set_value(key, {"n": 2}, if_version=0)
    assert conflict.value.status == 409
    assert caller.get_value(key)["value"] == {"n": 1}
    caller.delete_value(key)
    assert caller.get_value(key) is None
    with pytest.raises(FlotillaError, match="not a valid name"):
        caller.delete_value("..")


def test_a_handler_waits_for_an_approval(fleet, caller):
    agent = fleet.member("Deployer", lambda task: task.request_approval("deploy", reason="asked to")["status"])
    task_id = caller.send("Deployer", "ship it", wait_secs=0).task_id
    [pending] = eventually(lambda: fleet.call("GET", "/approvals/pending"))
    assert (pending["action"], pending["reason"], pending["task_id"]) == ("deploy", "asked to", task_id)
    assert agent.await_approval(pending["id"], wait_secs=0)["status"] == "pending"
    fleet.call("POST", f"/workspaces/{agent.id}/approvals/{pending['id']}/decide", {"decision": "denied"})
    assert fleet.task_in("completed", task_id)["answer"] == "denied"


def test_a_notification_with_a_file(caller):
    [attachment] = caller.upload({"report.bin": b"\x00\xff"})
    caller.notify("Here is the report", [attachment])
    assert caller.download(attachment["uri"]) == b"\x00\xff"
    assert [row["response_body"]["result"] for row in caller.activity()] == ["Here is the report"]


def test_a_spent_ping_budget_is_raised_at_once_and_critical_passes_it(fleet, caller):
    fleet.call("PATCH", f"/workspaces/{caller.id}/ping-budget", {"enabled": True, "capacity": 1, "refill_secs": 59})
    caller.notify("First")
    with pytest.raises(ApiError) as refusal:
        caller.notify("Second")
    assert refusal.value.code == "ping_budget_exceeded"
    caller.notify("Fire", critical=True)
    assert [row["status"] for row in caller.activity()] == ["ok", "held_back", "ok"]
