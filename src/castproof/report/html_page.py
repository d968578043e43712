"""A document as one HTML file, which needs no other and runs no script."""

import base64
import hashlib
from functools import cache

import jinja2
from markupsafe import Markup

from castproof.report.document import INK, MUTED, RULE, SHADE, TONES, Document, markup

_TEMPLATES = jinja2.Environment(
    loader=jinja2.PackageLoader("castproof.report"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
)
_TEMPLATES.filters["shown"] = lambda text: Markup(markup(text))
_TEMPLATES.filters["base64"] = lambda content: base64.b64encode(content).decode()
_TEMPLATES.filters["kind"] = lambda block: type(block).__name__


def _style() -> str:
    return _TEMPLATES.get_template("page.css").render(ink=INK, muted=MUTED, rule=RULE, shade=SHADE, tones=TONES)


@cache
def _policy() -> str:
    digest = base64.b64encode(hashlib.sha256(_style().encode()).digest()).decode()
    return f"default-src 'none'; img-src data:; style-src 'sha256-{digest}'; base-uri 'none'; form-action 'none'"


CONTENT_POLICY = f"{_policy()}; frame-ancestors 'self'"  # for a header; the page itself states the rest


def to_html(document: Document) -> bytes:
    page = _TEMPLATES.get_template("page.html")
    return page.render(document=document, style=Markup(_style()), policy=_policy()).encode()
