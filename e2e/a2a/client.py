"""Calls a workspace with the official client, and prints what it sees."""

import asyncio
import os

import httpx
from a2a.client import ClientConfig, create_client
from a2a.helpers import get_stream_response_text, new_text_message
from a2a.types import CancelTaskRequest, GetTaskRequest, ListTasksRequest, Role, SendMessageRequest, TaskState
from a2a.utils.errors import TaskNotFoundError


def saying(text, task_id=None):
    return SendMessageRequest(message=new_text_message(text, role=Role.ROLE_USER, task_id=task_id))


def state(task):
    return TaskState.Name(task.status.state)


async def main(url):
    headers = {"Authorization": f"Bearer {os.environ['FLOTILLA_TOKEN']}"}
    async with httpx.AsyncClient(headers=headers, timeout=60) as http:
        blocking = await create_client(url, ClientConfig(httpx_client=http, streaming=False))
        streaming = await create_client(url, ClientConfig(httpx_client=http))
        polling = await create_client(url, ClientConfig(httpx_client=http, streaming=False, polling=True))

        [asked] = [answer.task async for answer in blocking.send_message(saying("Weather?"))]
        print(state(asked), asked.status.message.parts[0].text)

        async for event in streaming.send_message(saying("Oslo", asked.id)):
            if text := get_stream_response_text(event):
                print(event.WhichOneof("payload"), text)
        done = await blocking.get_task(GetTaskRequest(id=asked.id))
        print(state(done), [part.text for part in done.artifacts[0].parts])

        [waiting] = [answer.task async for answer in polling.send_message(saying("Never mind"))]
        print(state(waiting), state(await polling.cancel_task(CancelTaskRequest(id=waiting.id))))
        print([state(task) for task in (await polling.list_tasks(ListTasksRequest())).tasks])
        try:
            await polling.get_task(GetTaskRequest(id="nothing"))
        except TaskNotFoundError as error:
            print(type(error).__name__)


asyncio.run(main(f"{os.environ['PLATFORM_URL']}/a2a/{os.environ['WORKSPACE_ID']}/"))
