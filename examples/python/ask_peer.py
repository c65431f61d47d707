"""Passes each question to the peer named on the command line, and remembers the answer.

If it crashes while it waits, it gets the task again and picks up the same answer: the peer is not asked twice.
"""

import sys

from flotilla import Agent, Task

if len(sys.argv) != 2:
    sys.exit("usage: python ask_peer.py <a peer's name>")

peer = sys.argv[1]
agent = Agent()


def handle(task: Task) -> str:
    task.progress(f"Asking {peer}")
    answer = task.send(peer, task.text)
    agent.remember(f"{task.text} -> {answer.text}")
    return f"{peer} says: {answer.text}"


print("Ended:", agent.run(handle))
