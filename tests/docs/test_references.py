"""Whatever the manual points to is there."""

import json
import posixpath
import re

import pytest

import castproof
from tests.docs.pages import PAGES, ROOT, prose, spans

API = (ROOT / "openapi/castproof.json").read_text(encoding="utf-8")
RESOURCES = {path.split("/")[2] for path in json.loads(API)["paths"] if path.startswith("/v1/")}


def anchors(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def leads_somewhere(link, folder, page=None):
    file, _, anchor = link.partition("#")
    target = posixpath.normpath(posixpath.join(folder, file)) if file else page
    return (ROOT / target).exists() and (not anchor or anchor in anchors(target))


@pytest.mark.parametrize("page", PAGES)
def test_no_link_is_dead(page):
    links = re.findall(r"\]\((?!https?:)([^)]+)\)", prose(page))
    assert [link for link in links if not leads_somewhere(link, posixpath.dirname(page), page)] == []


def test_the_pages_that_the_program_names_exist():
    files = [
        path for suffix in ("py", "yaml") for top in ("src", "services") for path in (ROOT / top).rglob(f"*.{suffix}")
    ]
    links = {link for path in files for link in re.findall(r"docs/[\w-]+\.md(?:#[\w-]+)?", path.read_text("utf-8"))}
    assert links
    assert [link for link in links if not leads_somewhere(link, "")] == []


def test_the_readme_lists_every_page():
    assert set(re.findall(r"(?m)^\| \[.*?\]\((docs/.*?)\)", PAGES["README.md"])) == PAGES.keys() - {"README.md"}


@pytest.mark.parametrize("page", PAGES)
def test_the_modules_and_routes_that_a_page_names_exist(page):
    homes = [ROOT, ROOT / "src/castproof", *ROOT.glob("services/*")]
    modules = [span for span in spans(page) if re.fullmatch(r"\w+/[\w/]+\.py", span)]
    assert [module for module in modules if not any((home / module).exists() for home in homes)] == []
    assert set(re.findall(r"/v1/([a-z-]+)", PAGES[page])) <= RESOURCES


def test_the_api_page_names_every_resource():
    assert {span.removeprefix("/v1/") for span in spans("docs/api.md")} >= RESOURCES


def test_the_api_document_says_what_each_resource_is():
    assert {tag["name"] for tag in json.loads(API)["tags"]} == RESOURCES | {"health"}


def test_every_symbol_names_a_field_of_the_api():
    fields = [span for span in spans("docs/symbols.md") if not span.startswith("_")]
    assert [field for field in fields if f'"{field}"' not in API] == []


def test_every_public_python_name_is_listed():
    public = [*castproof.__all__, *(name for name in vars(castproof.Client) if not name.startswith("_"))]
    listed = {span.partition("(")[0] for span in spans("docs/python.md")}
    assert [name for name in public if name not in listed] == []
