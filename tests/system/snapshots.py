"""All that a server answers about its records, by path."""

from tests.system.harness import body_of

PARTS = ("findings", "dispositions")


def snapshot(http):
    """The resources come from the OpenAPI document, so a new one is not forgotten."""
    paths, answers = body_of(http.get("/openapi.json"), 200)["paths"], {}
    for resource in (path for path in paths if "{" not in path and "get" in paths.get(f"{path}/{{id}}", ())):
        for item in body_of(http.get(resource, params={"limit": 1000}), 200)["items"]:
            if item.get("status") in ("queued", "running"):
                continue
            parts = [f"/{part}" for part in PARTS if f"{resource}/{{id}}/{part}" in paths and item["verdict"]]
            for path in (f"{resource}/{item['id']}{part}" for part in ["", *parts]):
                answers[path] = body_of(http.get(path), 200)
    return answers
