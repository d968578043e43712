"""The web pages: static files, which call the API with the user's key as any other client does.

No cookie is set or read. A request that another site makes the browser send thus carries no key, and is refused.
"""

from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.responses import FileResponse, JSONResponse
from starlette.exceptions import HTTPException

from castproof.report.reason_words import REASONS
from castproof.schemas.policy import Policy

ASSETS = Path(__file__).with_name("ui")
# Stated here, since the system's own table of types is wrong about scripts on some machines.
MEDIA_TYPES = {
    ".css": "text/css",
    ".html": "text/html",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".txt": "text/plain",
}

_COMMON_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; img-src 'self' data:; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
# With Trusted Types and no policy to make one, the browser refuses to parse any string as markup.
PAGE_POLICY = f"{_COMMON_POLICY}; style-src 'self'; require-trusted-types-for 'script'; trusted-types 'none'"
# The report lies in a sandboxed frame, which inherits this. Its own policy narrows the styles to its one sheet.
REPORT_POLICY = f"{_COMMON_POLICY}; style-src 'self' 'unsafe-inline'"
HEADERS = {
    "Cache-Control": "no-cache",  # an upgrade must not leave old scripts beside new ones
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
}


def add_pages(app: FastAPI) -> None:
    assets = {path.relative_to(ASSETS).as_posix(): path for path in ASSETS.rglob("*") if path.suffix in MEDIA_TYPES}

    def answer(path: Path) -> Response:
        policy = REPORT_POLICY if path.name == "report.html" else PAGE_POLICY
        return FileResponse(path, 200, HEADERS | {"Content-Security-Policy": policy}, MEDIA_TYPES[path.suffix])

    index = assets.pop("index.html")  # its links are relative to the root

    @app.api_route("/", methods=["GET", "HEAD"], include_in_schema=False)
    async def get_index() -> Response:
        return answer(index)

    @app.get("/ui/terms.json", include_in_schema=False)
    async def get_terms() -> Response:
        """What the pages say of the method, from where it is defined."""
        reasons = {code: words._asdict() for code, words in REASONS.items()}
        return JSONResponse({"reasons": reasons, "policy": Policy().model_dump(mode="json")}, 200, HEADERS)

    @app.get("/ui/{name:path}", include_in_schema=False)
    async def get_asset(name: str) -> Response:
        if name not in assets:
            raise HTTPException(404, "The pages have no such file.")
        return answer(assets[name])
