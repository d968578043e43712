"""The routes for webhooks and their delivery log. All are an admin's, since a URL may itself be a secret."""

from typing import Annotated

from fastapi import Query, Response
from fastapi.responses import JSONResponse

from castproof.schemas.records import Page
from castproof.schemas.webhooks import DeliveryRecord, DeliveryStatus, IssuedWebhook, NewWebhook, WebhookRecord
from castproof.service.access import Call, creates, needs
from castproof.service.problems import ProblemError
from castproof.service.records import PageQuery
from castproof.service.routing import created, resource
from castproof.service.targets import Targets
from castproof_assessment.webhooks.courier import check_url, new_secret
from castproof_assessment.webhooks.outbox import Outbox
from castproof_assessment.webhooks.sender import sending
from castproof_assessment.webhooks.tables import DeliveryRow, WebhookRow

MAX_WEBHOOKS = 20

router = resource("webhooks")
router.lifespan_context = sending
Administering = Annotated[Call, needs("admin")]


class DeliveryQuery(PageQuery):
    status: DeliveryStatus | None = None


class _OfWebhook(DeliveryQuery):
    webhook: str


@router.post("", status_code=201, response_model=IssuedWebhook)
def create_webhook(call: Annotated[Call, creates("admin")], new: NewWebhook) -> Response:
    """From now on, the tenant's events are sent to this URL."""
    once = call.once(new)
    if (row := call.records.earlier(WebhookRow, once)) is None:
        check_url(new.url, Targets.parse(call.context.settings.webhook_targets))
        with call.records.session() as session:
            if len(session.exec(call.records.newest_first(WebhookRow).filter_by(ended_at=None)).all()) >= MAX_WEBHOOKS:
                raise ProblemError(409, f"A tenant may have {MAX_WEBHOOKS} webhooks. Delete one first.")
        record = WebhookRecord(**call.stamp(WebhookRow.new_id()), **new.model_dump())
        row = call.records.add(WebhookRow.of(record, secret=new_secret()), once)
    return created(router, row.shown() | {"secret": row.secret})


@router.get("", response_model=Page[WebhookRecord])
def list_webhooks(call: Administering, query: Annotated[PageQuery, Query()]) -> Response:
    return JSONResponse(call.records.page(WebhookRow, query, WebhookRow.shown))


@router.get("/{id}", response_model=WebhookRecord)
def get_webhook(call: Administering, id: str) -> Response:
    return JSONResponse(call.records.get(WebhookRow, id).shown())


@router.delete("/{id}", status_code=204)
def end_webhook(call: Administering, id: str) -> None:
    """Nothing more is sent. The record and its log stay."""
    Outbox(call.context.database).end(call.records.get(WebhookRow, id).id)


@router.get("/{id}/deliveries", response_model=Page[DeliveryRecord])
def list_deliveries(call: Administering, id: str, query: Annotated[DeliveryQuery, Query()]) -> Response:
    """The log: each event with its attempts."""
    wanted = _OfWebhook(**query.model_dump(), webhook=call.records.get(WebhookRow, id).id)
    return JSONResponse(call.records.page(DeliveryRow, wanted, DeliveryRow.shown))


@router.post("/{id}/deliveries/{delivery}/retry", response_model=DeliveryRecord)
def retry_delivery(call: Administering, id: str, delivery: str) -> Response:
    """Sends the event again at once, under the same `webhook-id`."""
    hook, row = call.records.get(WebhookRow, id), call.records.get(DeliveryRow, delivery)
    if row.webhook != hook.id:
        raise ProblemError(404, f"The delivery {row.id} belongs to another webhook.")
    if hook.ended_at:
        raise ProblemError(409, "This webhook has ended. Create a new one.")
    while not Outbox(call.context.database).send_again(row):  # a sender was quicker
        row = call.records.get(DeliveryRow, delivery)
    return JSONResponse(call.records.get(DeliveryRow, delivery).shown())
