"""The smallest agent. It reads PLATFORM_URL, WORKSPACE_ID and FLOTILLA_TOKEN."""

from flotilla import Agent, Task


def handle(task: Task) -> str:
    return f"You said: {task.text}"


Agent().run(handle)
