"""An async handler that streams a countdown. Canceling the task cancels the coroutine."""

import asyncio

from flotilla import Agent, Reply, Task


async def handle(task: Task) -> Reply | None:
    if not task.text.strip().isdecimal():
        return Reply("From which number?", state="input-required")
    task.progress("Counting down")
    for number in range(int(task.text), 0, -1):
        task.stream(f"{number}... ")
        await asyncio.sleep(0.1)
    task.stream("liftoff")
    return None


Agent().run(handle)
