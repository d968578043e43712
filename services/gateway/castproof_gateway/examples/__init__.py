"""The examples of the OpenAPI document. requests.yaml holds what is sent; answers.json is what a server answered."""

import json
from collections.abc import Iterator
from copy import deepcopy
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

from castproof.service.records import Document

JSON = "application/json"
MEDIA_TYPES = {"body": JSON, "form": "multipart/form-data"}


@cache
def _stored() -> tuple[Document, Document]:
    folder = files(__package__)
    requests, answers = (folder.joinpath(name).read_bytes() for name in ("requests.yaml", "answers.json"))
    return yaml.safe_load(requests), json.loads(answers)


def answer_name(document: Document, operation: Document, status: str) -> tuple[str, bool]:
    """The name under which an answer is kept, and whether the route gives a page of them."""
    schema = operation["responses"][status]["content"][JSON]["schema"]
    name = schema.get("$ref", operation["operationId"]).rpartition("/")[2]
    if name.startswith("Page_"):
        return document["components"]["schemas"][name]["properties"]["items"]["items"]["$ref"].rpartition("/")[2], True
    return f"{name}, not yet ended" if status == "202" else name, False


def _requests(operation: Document) -> Iterator[tuple[str, str, Document]]:
    for step, request in enumerate(_stored()[0]["requests"], 1):
        if request["operation"] == operation["operationId"]:
            (field,) = MEDIA_TYPES.keys() & request.keys()
            makes = {"x-makes": request["makes"]} if "makes" in request else {}
            yield MEDIA_TYPES[field], f"step-{step}", {"summary": request["summary"], "value": request[field]} | makes


def _parameter(path: str, name: str) -> Any:
    parts = path.split("/")
    return _stored()[0]["path_parameters"].get(parts[parts.index(f"{{{name}}}") - 1])


def _answer(document: Document, operation: Document, status: str) -> Document | None:
    """An action's answer is a kept record with what the action changes in it."""
    (name, is_page), answers = answer_name(document, operation, status), _stored()[1]
    action = operation["operationId"].partition("_")[0]
    answer: Document | None = answers.get(f"{name}, not yet ended" if action == "cancel" else name)
    if answer and action == "cancel":
        return answer | {"status": "cancelled", "finished_at": answer["created_at"]}
    if answer and action == "retry":
        return answer | {"status": "pending", "next_attempt_at": answer["attempts"][-1]["at"]}
    return {"items": [answer], "next": None} if answer and is_page else answer


def with_examples(document: Document) -> Document:
    document = deepcopy(document)
    for path, item in document["paths"].items():
        for operation in item.values():
            for parameter in operation.get("parameters", []):
                if parameter["in"] == "path" and (value := _parameter(path, parameter["name"])):
                    parameter["example"] = value
            for media_type, name, example in _requests(operation):
                operation["requestBody"]["content"][media_type].setdefault("examples", {})[name] = example
            for status, response in operation["responses"].items():
                if JSON in response.get("content", {}) and (answer := _answer(document, operation, status)):
                    response["content"][JSON]["example"] = answer
    return document
