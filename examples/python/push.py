"""An agent that the platform calls, instead of one that polls. It needs the extra `push`."""

from flotilla import Agent, Task


def handle(task: Task) -> str:
    return task.text.upper()


Agent().serve(handle, on_ready=lambda: print("Listening", flush=True))
