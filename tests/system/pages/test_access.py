"""Who gets at the pages, and what other sites cannot do with them."""

import threading
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler

import pytest
from playwright.sync_api import expect

from tests.system.browser import (
    alert,
    enter,
    press,
    sign_in,
    title,
)
from tests.system.harness import body_of


def test_signing_in_and_out(server, context, page):
    issued = body_of(server.http.post("/v1/keys", json={"tenant": "pages-empty", "role": "viewer"}))
    page.goto("/")
    for wrong, cause in (("cp_wrong", "does not know this key"), ("schlüssel €", "not a key")):
        enter(page, {"Key": wrong})
        press(page, "Sign in")
        expect(alert(page)).to_contain_text(cause)
    sign_in(page, f" {issued['key']} ")
    expect(page.get_by_text("No casting has been assessed yet")).to_be_visible()
    assert context.cookies() == []
    assert page.evaluate("localStorage.length") == 0

    other = context.new_page()
    other.goto("/#/components")
    expect(other.get_by_text("No component is registered yet")).to_be_visible()
    press(other, "Sign out")
    expect(title(page)).to_have_text("Sign in")

    sign_in(page, issued["key"])
    expect(page.get_by_text("No casting has been assessed yet")).to_be_visible()
    server.http.delete(f"/v1/keys/{issued['id']}")
    page.evaluate("location.hash = '/components'")
    expect(alert(page)).to_contain_text("revoked")
    expect(title(page)).to_have_text("Sign in")


def test_a_viewer_is_told_what_the_role_lacks(server, page, assessed):
    sign_in(page, server.issue_key("pages", "viewer"), "/components/new")
    expect(alert(page)).to_contain_text("needs the role engineer or above, and yours is viewer")
    page.goto(f"/#/assessments/{assessed['id']}")
    expect(page.get_by_text("Signing needs an engineer's key")).to_be_visible()
    expect(page.get_by_text("Sign a disposition")).to_have_count(0)
    page.goto("/#/assessments/none")
    expect(alert(page)).to_contain_text("Not found")


def test_the_pages_carry_a_strict_content_policy(page):
    policy = page.goto("/").headers["content-security-policy"]
    assert {"default-src 'none'", "script-src 'self'", "frame-ancestors 'none'"} <= set(policy.split("; "))
    assert "unsafe" not in policy


def test_another_site_can_neither_act_for_a_user_nor_frame_the_pages(browser, server, key, tmp_path):
    (tmp_path / "index.html").write_text(
        f'<iframe src="{server.url}/"></iframe>'
        f'<form method="post" action="{server.url}/v1/inspection-maps"><button>Send</button></form>'
    )
    with HTTPServer(("127.0.0.1", 0), partial(SimpleHTTPRequestHandler, directory=tmp_path)) as site:
        threading.Thread(target=site.serve_forever, args=[0.01], daemon=True).start()
        with browser.new_context(base_url=server.url) as context:
            page = context.new_page()
            sign_in(page, key)
            with pytest.raises(Exception, match="TrustedHTML"):
                page.evaluate("document.body.innerHTML = '<b>text</b>'")
            page.goto(f"http://127.0.0.1:{site.server_port}/")
            assert page.frames[1].url.startswith("chrome-error:")
            with pytest.raises(Exception, match="Failed to fetch"):
                page.evaluate("url => fetch(url, {headers: {Authorization: 'Bearer x'}})", f"{server.url}/v1/scans")
            with page.expect_response("**/v1/inspection-maps") as answer:
                press(page, "Send")
            assert answer.value.status == 401
        site.shutdown()


def test_only_the_assets_are_served(server):
    http = server.with_key(None)
    assert "MIT License" in http.get("/ui/vendor/three-LICENSE.txt").text
    for name in ("%2e%2e/pages.py", "vendor", "main.js%00"):
        assert http.get(f"/ui/{name}").status_code == 404
