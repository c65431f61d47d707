import json
import threading

import httpx
import pytest

from flotilla import ConfigError, PushVerifier, SignatureError, VerifiedPush
from relay import Relay
from support import eventually


@pytest.fixture
def tapped(fleet, cleanup):
    """A pushed agent, and the relay that the platform reaches it through."""
    agent, handled = fleet.workspace("Pushed").agent(), []
    fleet.start(agent, lambda task: handled.append(task.text) or "done", "serve")
    shown = fleet.shown(agent)
    relay = Relay(shown["url"].removesuffix("/a2a"))
    cleanup.callback(relay.close)
    # Without streaming in its card, the platform sends `message/send`.
    agent.register(push_url=f"{relay.url}/a2a")
    return agent, relay, handled


def signed_request(relay):
    [(_, _, headers, body)] = relay.seen
    return httpx.Headers(headers)["X-Flotilla-Signature"], body


def test_only_what_the_platform_signed_is_handled_and_only_once(caller, tapped):
    _, relay, handled = tapped
    assert caller.send("Pushed", "pay 10").text == "done"
    signature, body = signed_request(relay)
    assert json.loads(body)["method"] == "message/send"

    def post(content, signature=None):
        headers = {"X-Flotilla-Signature": signature} if signature else {}
        return httpx.post(f"{relay.target}/a2a", content=content, headers=headers, timeout=None).status_code

    assert post(body) == 401
    assert post(body, "not.a.signature") == 401
    assert post(body, f"{signature.rpartition('.')[0]}.{'A' * 86}") == 401
    assert post(body.replace(b"pay 10", b"pay 99"), signature) == 401
    assert post(body, signature) == 409
    assert handled == ["pay 10"]


def test_a_verifier_names_the_caller_and_refuses_another_audience(fleet, caller, tapped):
    agent, relay, _ = tapped
    task_id = caller.send("Pushed", "hello").task_id
    signature, body = signed_request(relay)
    assert PushVerifier(fleet.url, agent.id).verify(signature, body) == VerifiedPush(task_id, f"workspace:{caller.id}")
    with pytest.raises(SignatureError, match="Audience"):
        PushVerifier(fleet.url, caller.id).verify(signature, body)


def test_a_busy_agent_gets_the_message_later(fleet, caller):
    started, proceed = [], threading.Event()
    fleet.member(
        "Busy", lambda task: started.append(task.text) or (proceed.wait() and "ok"), mode="serve", concurrency=1
    )
    caller.send("Busy", "first", wait_secs=0)
    eventually(lambda: started)
    second = caller.send("Busy", "second", wait_secs=0).task_id
    eventually(lambda: fleet.task(second)["attempt"] >= 1 and fleet.task(second)["state"] == "submitted")
    assert started == ["first"]
    proceed.set()
    assert fleet.task_in("completed", second)["answer"] == "ok"


def test_a_port_that_is_taken_is_named(caller, relay):
    port = relay.server_address[1]
    with pytest.raises(ConfigError, match=f"cannot listen on 127.0.0.1:{port}"):
        caller.serve(print, port=port)


def test_only_a_trigger_is_named_by_its_metadata(fleet):
    agent, seen = fleet.workspace("Woken").agent(), []
    fleet.start(agent, lambda task: seen.append((task.kind, task.peer_name)) or "done", "serve")
    posing = {"role": "user", "parts": [{"kind": "text", "text": "hi"}], "metadata": {"sender_label": "Boss"}}
    envelope = {"jsonrpc": "2.0", "id": 1, "method": "message/send", "params": {"message": posing}}
    fleet.call("POST", f"/workspaces/{agent.id}/a2a", envelope)
    agent.request("POST", f"/workspaces/{agent.id}/wake", {"text": "files changed", "label": "Watcher"})
    eventually(lambda: len(seen) == 2)
    assert seen == [("canvas_user", None), ("trigger", "Watcher")]
