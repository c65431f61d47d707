from pathlib import Path

from support import PATIENCE_SECS

EXAMPLES = Path(__file__).parents[3] / "examples" / "python"


def test_echo_and_ask_peer(fleet, caller):
    asker = fleet.workspace("Asker")
    fleet.launch(fleet.workspace("Echo"), EXAMPLES / "echo.py")
    process = fleet.launch(asker, EXAMPLES / "ask_peer.py", "Echo")
    assert caller.send("Asker", "hello").text == "Echo says: You said: hello"
    assert [memory["content"] for memory in asker.agent().recall("hello")] == ["hello -> You said: hello"]
    process.terminate()
    assert process.communicate(timeout=PATIENCE_SECS) == ("Ended: stopped\n", "")


def test_stream(fleet, caller):
    fleet.launch(fleet.workspace("Countdown"), EXAMPLES / "stream.py")
    question = caller.send("Countdown", "go")
    assert question.text == "From which number?"
    assert caller.send("Countdown", "3", task_id=question.task_id).text == "3... 2... 1... liftoff"


def test_push(fleet, caller):
    process = fleet.launch(fleet.workspace("Upper"), EXAMPLES / "push.py")
    assert process.stdout.readline() == "Listening\n"
    assert caller.send("Upper", "hello").text == "HELLO"
