"""These tests need a running server. `npx vitest run e2e/python` starts one and runs them."""

import os
import signal
import socket
from contextlib import ExitStack

import pytest

from relay import Relay
from support import PATIENCE_SECS, Fleet


@pytest.fixture(autouse=True)
def config_dir(tmp_path, monkeypatch):
    for name in ("PLATFORM_URL", "WORKSPACE_ID", "FLOTILLA_TOKEN", "MOLECULE_WORKSPACE_TOKEN"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("FLOTILLA_CONFIG_DIR", str(tmp_path / "config"))
    return tmp_path / "config"


@pytest.fixture(autouse=True)
def time_limit():
    """A test that hangs fails where it waits, and still cleans up."""
    signal.signal(signal.SIGALRM, lambda *_: pytest.fail("the test hangs"))
    signal.alarm(2 * PATIENCE_SECS)
    yield
    signal.alarm(0)


@pytest.fixture
def cleanup():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def fleet(cleanup):
    return Fleet(os.environ["TEST_PLATFORM_URL"], os.environ["TEST_ADMIN_TOKEN"], cleanup)


@pytest.fixture
def caller(fleet):
    return fleet.workspace("Caller").agent()


@pytest.fixture
def relay(fleet, cleanup):
    relay = Relay(fleet.url)
    cleanup.callback(relay.close)
    return relay


@pytest.fixture
def closed_port(cleanup):
    """Bound, so that nothing else can take it, and not listening."""
    holder = cleanup.enter_context(socket.socket())
    holder.bind(("127.0.0.1", 0))
    return holder.getsockname()[1]
