"""What every request passes before it is routed or read."""

from fastapi import Request
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from castproof.service.access import Authenticate
from castproof.service.context import Context
from castproof.service.problems import problem_response


class ErrorsAsProblems:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        answering = scope["type"] != "http"

        async def watched_send(message: Message) -> None:
            nonlocal answering
            answering = True
            await send(message)

        try:
            await self.app(scope, receive, watched_send)
        except Exception as error:
            if answering:
                raise
            await (await problem_response(Request(scope), error))(scope, receive, send)


class Door:
    """Finds out who calls."""

    def __init__(self, app: ASGIApp, context: Context, authenticate: Authenticate) -> None:
        self.app, self.context, self.authenticate = app, context, authenticate

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "http":
            request = Request(scope)
            request.state.caller = await self.authenticate(self.context, request)
        await self.app(scope, receive, send)
