"""Empties the outbox while the service runs. A slow receiver holds up no other."""

import logging
from collections import Counter
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

import anyio
from anyio.to_thread import run_sync
from fastapi import FastAPI

from castproof.service.problems import is_database_outage
from castproof.service.targets import Targets
from castproof_assessment.webhooks.courier import Courier
from castproof_assessment.webhooks.outbox import Outbox, Reply
from castproof_assessment.webhooks.tables import DeliveryRow, WebhookRow

IDLE_SECONDS = 0.5
TROUBLE_SECONDS = 5.0
AT_ONCE, AT_ONCE_FOR_A_TENANT, AT_ONCE_FOR_A_WEBHOOK = 64, 16, 4

log = logging.getLogger("castproof")


class Sender:
    def __init__(self, outbox: Outbox, courier: Courier) -> None:
        self.outbox, self.courier = outbox, courier
        self.under_way: list[DeliveryRow] = []
        self.one_ended = anyio.Event()

    async def run(self) -> None:
        """Until it is cancelled. An attempt that is cut short is made again when its lease ends."""
        async with anyio.create_task_group() as attempts:
            while True:
                self.one_ended = anyio.Event()
                try:
                    while len(self.under_way) < AT_ONCE and (due := await run_sync(self.outbox.claim, self._busy())):
                        self.under_way.append(due[0])
                        attempts.start_soon(self._attempt, *due)
                except Exception as error:
                    if not is_database_outage(error):  # the queue's leases report that
                        log.exception("The webhooks cannot be served")
                    await anyio.sleep(TROUBLE_SECONDS)
                with anyio.move_on_after(IDLE_SECONDS):
                    await self.one_ended.wait()

    def _busy(self) -> list[str]:
        hooks, tenants = Counter(row.webhook for row in self.under_way), Counter(row.tenant for row in self.under_way)
        return [hook for hook, count in hooks.items() if count >= AT_ONCE_FOR_A_WEBHOOK] + [
            tenant for tenant, count in tenants.items() if count >= AT_ONCE_FOR_A_TENANT
        ]

    async def _attempt(self, row: DeliveryRow, hook: WebhookRow) -> None:
        try:
            reply = await self.courier.deliver(hook.document["url"], hook.secret, row.id, row.document["event"])
        except Exception as error:
            log.exception("%s could not be sent", row.id)
            reply = Reply(error=f"The server met an unexpected error ({type(error).__name__}).")
        try:
            await run_sync(self.outbox.settle, row, reply)
        except Exception:
            log.exception("The attempt at %s could not be logged", row.id)
        self.under_way = [other for other in self.under_way if other is not row]
        self.one_ended.set()


@asynccontextmanager
async def sending(app: FastAPI) -> AsyncIterator[None]:
    context = app.state.context
    sender = Sender(Outbox(context.database), Courier(Targets.parse(context.settings.webhook_targets)))
    async with anyio.create_task_group() as tasks:
        tasks.start_soon(sender.run)
        yield
        tasks.cancel_scope.cancel()
