import logging
import stat
import sys
import traceback
import uuid
from pathlib import Path

import pytest

from flotilla import Agent, ApiError, ConfigError, PushVerifier, UnreachableError
from support import PATIENCE_SECS

ID = str(uuid.uuid4())
TOKEN = "a-token-that-must-stay-hidden"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"url": None}, "PLATFORM_URL is not set"),
        ({"url": "127.0.0.1:8080"}, "PLATFORM_URL must be an http or https address"),
        ({"url": "http://127.0.0.1:port"}, "PLATFORM_URL must be"),
        ({"url": "http://127.0.0.1:99999"}, "PLATFORM_URL must be"),
        ({"url": f"http://me:{TOKEN}@127.0.0.1"}, "with no user name"),
        ({"workspace_id": None}, "WORKSPACE_ID is not set"),
        ({"workspace_id": TOKEN}, "WORKSPACE_ID must be a workspace's id"),
        ({"token": f"{TOKEN}\n"}, "stray character"),
    ],
)
def test_a_bad_setting_is_named(fleet, options, message):
    with pytest.raises(ConfigError, match=message) as refused:
        Agent(**{"url": fleet.url, "workspace_id": ID, **options})
    assert TOKEN not in str(refused.value)


@pytest.mark.parametrize("name", ["FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"])
def test_settings_come_from_the_environment(fleet, monkeypatch, name):
    workspace = fleet.workspace("Scout")
    monkeypatch.setenv("PLATFORM_URL", f"{fleet.url}/")
    monkeypatch.setenv("WORKSPACE_ID", workspace.id.upper())
    monkeypatch.setenv(name, f"{workspace.token}\r\n")
    assert Agent().workspace()["name"] == "Scout"


def test_a_missing_token_is_named(fleet):
    with pytest.raises(ConfigError, match="FLOTILLA_TOKEN is not set"):
        fleet.workspace("Scout").agent(token=None).run(print)


def test_an_unreachable_server_is_named_and_the_token_is_not(closed_port, caplog):
    caplog.set_level(logging.DEBUG)
    agent = Agent(url=f"http://127.0.0.1:{closed_port}", workspace_id=ID, token=TOKEN, retry_secs=0)
    with pytest.raises(UnreachableError, match=rf"cannot reach \S+:{closed_port} .* PLATFORM_URL") as failed:
        agent.peers()
    assert not failed.value.may_have_arrived
    with_locals = traceback.TracebackException.from_exception(failed.value, capture_locals=True)
    assert TOKEN not in "".join([*with_locals.format(), repr(agent), repr(vars(agent)), caplog.text])


def test_only_a_setup_error_ends_a_program_without_a_traceback(fleet, closed_port):
    workspace = fleet.workspace("Scout")
    programs = [
        "import os; del os.environ['WORKSPACE_ID']; Agent().run(print)",
        f"Agent(url='http://127.0.0.1:{closed_port}', retry_secs=0).peers()",
        "Agent(); 1 / 0",
    ]
    processes = [fleet.launch(workspace, "-c", f"from flotilla import Agent; {code}") for code in programs]
    [missing], [unreachable], bug = [each.communicate(timeout=PATIENCE_SECS)[1].splitlines() for each in processes]
    assert missing.startswith("flotilla: WORKSPACE_ID is not set")
    assert unreachable.startswith("flotilla: cannot reach")
    assert (bug[0], bug[-1]) == ("Traceback (most recent call last):", "ZeroDivisionError: division by zero")
    assert [each.returncode for each in processes] == [1, 1, 1]


def test_some_other_server_is_told_apart(fleet, relay):
    relay.fail("/register", (200, {}))
    with pytest.raises(ApiError, match="does not answer as a Flotilla server"):
        fleet.workspace("Scout").agent(url=relay.url).run(print)


def test_a_revoked_token_says_what_to_do(fleet, caplog):
    caplog.set_level(logging.DEBUG)
    workspace = fleet.workspace("Scout")
    fleet.call("DELETE", f"/workspaces/{workspace.id}/tokens")
    with pytest.raises(ApiError, match="set FLOTILLA_TOKEN"):
        workspace.agent().secrets()
    with pytest.raises(ApiError, match="the token is revoked") as refused:
        workspace.agent().run(print)
    assert refused.value.code == "unauthenticated"
    assert workspace.token not in caplog.text


def test_an_enrolled_agent_keeps_its_token_privately(fleet, config_dir):
    workspace = fleet.workspace("Scout", open_enrollment=True)
    workspace.agent(token=None).register({"description": "Looks ahead"})
    [cached] = (config_dir / "tokens").iterdir()
    assert cached.name == workspace.id
    assert [stat.S_IMODE(path.stat().st_mode) for path in (cached, cached.parent, config_dir)] == [0o600, 0o700, 0o700]
    assert workspace.agent(token=None).workspace()["agent_card"]["description"] == "Looks ahead"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be"])
def test_a_token_file_is_read_as_an_editor_saved_it(fleet, config_dir, encoding):
    workspace = fleet.workspace("Scout")
    (config_dir / "tokens").mkdir(parents=True)
    (config_dir / "tokens" / workspace.id).write_bytes(f"{workspace.token}\r\n".encode(encoding))
    assert workspace.agent(token=None).standing() == "active"


def test_an_agent_that_cannot_keep_its_token_still_works(fleet, config_dir, caplog):
    config_dir.write_text("a file where the folder should be")
    agent = fleet.workspace("Scout", open_enrollment=True).agent(token=None)
    agent.register()
    assert agent.standing() == "active"
    assert "cannot keep the token" in caplog.text


def test_a_missing_extra_is_installed_by_its_requirement(fleet, monkeypatch):
    monkeypatch.setitem(sys.modules, "jwt.algorithms", None)
    with pytest.raises(ConfigError, match="pip install") as raised:
        PushVerifier(fleet.url, ID)
    requirement = str(raised.value).split("'")[1]
    assert f'push = ["{requirement}"]' in (Path(__file__).parents[1] / "pyproject.toml").read_text()
