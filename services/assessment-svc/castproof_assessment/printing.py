"""A report or a calculation sheet as an answer: in HTML, or as a PDF."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any, Literal

import anyio
from fastapi import Response
from pydantic import Field

from castproof.report.file_names import disposition
from castproof.schemas.base import Model
from castproof.service.access import Call

if TYPE_CHECKING:
    from castproof.report.document import Document

HTML, PDF = "text/html", "application/pdf"
PRINTED: dict[int | str, dict[str, Any]] = {200: {"content": {HTML: {}, PDF: {}}}}
_turn = anyio.CapacityLimiter(1)  # they are drawn one by one, and those that wait shall hold no thread


class ReportQuery(Model):
    format: Literal["html", "pdf"] | None = Field(None, description=f"By default html, or pdf with `Accept: {PDF}`.")


def _answer(compose: Callable[[], "Document"], as_pdf: bool, name: Sequence[str]) -> Response:
    from castproof.report import html_page, pdf_pages  # slow to import

    headers = {"Vary": "Accept"}
    if as_pdf:
        headers["Content-Disposition"] = disposition("attachment", "pdf", *name)
        return Response(pdf_pages.to_pdf(compose()), 200, headers, PDF)
    headers["Content-Disposition"] = disposition("inline", "html", *name)
    headers["Content-Security-Policy"] = html_page.CONTENT_POLICY
    return Response(html_page.to_html(compose()), 200, headers, HTML)


async def printed(call: Call, query: ReportQuery, compose: Callable[[], "Document"], *name: str) -> Response:
    """name: the words of the file's name."""
    accepted = call.request.headers.get("accept", "")
    as_pdf = query.format == "pdf" if query.format else PDF in accepted and HTML not in accepted
    return await anyio.to_thread.run_sync(_answer, compose, as_pdf, name, limiter=_turn)
