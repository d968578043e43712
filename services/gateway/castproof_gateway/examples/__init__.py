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


def with_examples(document: Document) -> Document:
    document, answers = deepcopy(document), _stored()[1]
    for path, item in document["paths"].items():
        for method, operation in item.items():
            for parameter in operation.get("parameters", []):
                if parameter["in"] == "path" and (value := _parameter(path, parameter["name"])):
                    parameter["example"] = value
            for media_type, name, example in _requests(operation):
                operation["requestBody"]["content"][media_type].setdefault("examples", {})[name] = example
            if method != "get" and "requestBody" not in operation:
                continue  # the kept record is not one that was just cancelled
            for status, response in operation["responses"].items():
                if JSON in response.get("content", {}):
                    name, is_page = answer_name(document, operation, status)
                    if answer := answers.get(name):
                        response["content"][JSON]["example"] = {"items": [answer], "next": None} if is_page else answer
    return document
