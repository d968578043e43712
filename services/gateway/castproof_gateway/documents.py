"""One OpenAPI document for all services, and the page that shows it."""

import json
from collections.abc import Sequence
from importlib.resources import files

from fastapi import FastAPI, Response
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.staticfiles import StaticFiles

from castproof.errors import ExecutionError
from castproof.service.context import Context, unreachable
from castproof.service.records import Document
from castproof_gateway.examples import with_examples

DESCRIPTION = """\
Decides from a density scan and FE stresses whether a nodular iron casting is fit for service.

Upload a stress model and register a component once. For each casting, upload its scans and start an assessment.
Every route under `/v1` needs `Authorization: Bearer KEY`."""
# In the order in which they are used.
RESOURCES = {
    "stress-models": "FE results, with their units.",
    "load-files": "Spectra, Markov matrices and time series.",
    "components": "A stress model with its material, loads and policy.",
    "inspection-maps": "Where a component tolerates how much shrinkage.",
    "scans": "The volumes that were measured on a casting.",
    "assessments": "The verdict on one casting, with its findings, reports and dispositions.",
    "materials": "The built-in ones and your own, in revisions.",
    "test-series": "Tables of material tests.",
    "fits": "Curves and lines from a test series.",
    "calibrations": "From a signal to a density, by weighed samples.",
    "radiographs": "The density that films of a gauge show.",
    "spot-assessments": "One point, without a mesh or a scan.",
    "checks": "Design checks of sound parts.",
    "known-files": "Which files need not be uploaded again.",
    "webhooks": "Events for your own systems.",
    "keys": "Who may do what.",
    "audit-events": "Who did what.",
    "health": "For probes. They need no key.",
}
# Foundry networks are closed, and the page holds a key: it may load nothing from elsewhere.
PAGE_POLICY = "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'none'"


def merge(own: Document, others: Sequence[Document]) -> Document:
    paths: Document = {}
    schemas: Document = {}
    for document in (*others, own):
        paths |= {path: item for path, item in document["paths"].items() if document is own or path.startswith("/v1")}
        for name, schema in document["components"]["schemas"].items():
            if schemas.setdefault(name, schema) != schema:
                raise ExecutionError(f"The services disagree on the schema {name}. Run one release of all four.")
    ordered = sorted(paths.items(), key=lambda item: not item[0].startswith("/v1"))
    merged = own | {
        "info": own["info"] | {"title": "castproof", "description": DESCRIPTION},
        "tags": [{"name": name, "description": words} for name, words in RESOURCES.items()],
        "paths": dict(ordered),
        "components": own["components"] | {"schemas": dict(sorted(schemas.items()))},
    }
    return with_examples(merged)


def add_documents(app: FastAPI, context: Context, services: Sequence[str]) -> None:
    app.mount("/docs/assets", StaticFiles(directory=str(files("fastapi_offline") / "static")))

    @app.get("/openapi.json", include_in_schema=False)
    async def get_openapi() -> Response:
        others = []
        for service in services:
            if not (document := await context.ask(service, "/openapi.json")):
                raise unreachable(service)
            others.append(document)
        text = json.dumps(merge(app.openapi(), others), indent=2, ensure_ascii=False)
        return Response(text + "\n", media_type="application/json")

    @app.get("/docs", include_in_schema=False)
    async def get_docs() -> Response:
        page = get_swagger_ui_html(
            openapi_url="openapi.json",
            title="castproof API",
            swagger_js_url="docs/assets/swagger-ui-bundle.js",
            swagger_css_url="docs/assets/swagger-ui.css",
            swagger_favicon_url="data:,",
            swagger_ui_parameters={"validatorUrl": None, "defaultModelsExpandDepth": 0},
        )
        page.headers["Content-Security-Policy"] = PAGE_POLICY
        return page
