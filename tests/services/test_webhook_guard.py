"""Which address a webhook dials. Names and connections are both stand-ins here: nothing leaves the process."""

import socket
from ipaddress import ip_address

import anyio
import httpx
import pytest
from castproof_assessment.webhooks import courier
from castproof_assessment.webhooks.courier import Courier, check_url, new_secret

from castproof.errors import InputError
from castproof.service.settings import read_settings
from castproof.service.targets import Targets

PUBLIC, PUBLIC_V6 = "93.184.215.14", "2606:2800:21f::1"
INSIDE = [
    *("127.0.0.1", "127.9.9.9", "0.0.0.0", "10.0.0.1", "172.31.255.255", "192.168.1.1", "169.254.1.1", "100.64.0.1"),
    *("192.0.0.192", "198.18.0.1", "224.0.0.1", "255.255.255.255", "::1", "::", "fe80::1", "fd00::1", "fec0::1"),
    *("ff0e::1", "::ffff:10.0.0.1", "::10.0.0.1", "64:ff9b::a00:1", "64:ff9b:1::1", "2002:a00:1::1", "2001::1"),
]


class Network:
    """Each look-up takes the next answer. A request is noted, and never sent."""

    def __init__(self, *answers, targets="public", respond=lambda _: httpx.Response(204)):
        self.answers, self.requests, self.respond = list(answers), [], respond
        self.courier = Courier(Targets.parse(targets), self.resolve, lambda: httpx.MockTransport(self.handle))

    async def resolve(self, _):
        if isinstance(answer := self.answers.pop(0), Exception):
            raise answer
        return list(map(ip_address, answer))

    def handle(self, request):
        self.requests.append(request)
        return self.respond(request)

    def deliver(self, url="https://qa.example:8443/hook?a=1"):
        return anyio.run(self.courier.deliver, url, new_secret(), "msg_1", {})

    def dialled(self):
        return [request.url.host for request in self.requests]


@pytest.mark.parametrize("address", INSIDE)
def test_an_inner_address_is_refused_as_such_and_behind_a_name(address):
    literal = f"http://[{address}]/" if ":" in address else f"http://{address}/"
    with pytest.raises(InputError, match="CASTPROOF_WEBHOOK_TARGETS"):
        check_url(literal, Targets.parse("public"))
    network = Network([address])
    assert "may reach" in network.deliver().error
    assert "may reach" in network.deliver(literal).error
    assert network.dialled() == []


@pytest.mark.parametrize(
    "url",
    [
        *("http://localhost/", "http://A.LocalHost./", "http://2130706433/", "http://0x7f.1/", "http://0177.0.0.1/"),
        *("http://127.1/", "http://10.0.0.1./", "http://qa.example@10.0.0.1/", "https://me:secret@qa.example/"),
        *("file:///etc/passwd", "ftp://qa.example/", "qa.example", "http:///x", "http://qa.example:99999/", "http://["),
    ],
)
def test_other_spellings_and_schemes_are_refused(url):
    with pytest.raises(InputError, match=r"^url: "):
        check_url(url, Targets.parse("public"))


@pytest.mark.parametrize("address", [PUBLIC, PUBLIC_V6, "64:ff9b::5db8:d70e"])
def test_the_judged_address_is_dialled_under_the_name(address):
    network = Network(["10.0.0.1", address])
    assert network.deliver().status == 204
    (request,) = network.requests
    assert (request.url.host, request.url.port, request.url.raw_path) == (address, 8443, b"/hook?a=1")
    assert (request.headers["Host"], request.extensions["sni_hostname"]) == ("qa.example:8443", "qa.example")


def test_a_name_that_moves_inside_is_refused_from_then_on():
    network = Network([PUBLIC], ["127.0.0.1"])
    assert [network.deliver().status for _ in range(2)] == [204, None]
    assert network.dialled() == [PUBLIC]


def test_an_address_that_is_down_gives_way_to_the_next_allowed_one():
    def refuse(_):
        raise httpx.ConnectError("refused")

    network = Network([PUBLIC_V6, "10.0.0.1", PUBLIC], respond=refuse)
    assert "refused" in network.deliver().error
    assert network.dialled() == [PUBLIC_V6, PUBLIC]


def test_the_operator_allows_networks_one_by_one():
    network = Network(["10.1.2.3"], ["10.2.0.1"], [PUBLIC], targets="10.1.0.0/16, fd00::/8")
    assert [network.deliver().status for _ in range(3)] == [204, None, None]


@pytest.mark.parametrize("targets", ["none", "127.0.0.1"])
def test_where_no_other_machine_is_allowed_no_name_is_looked_up(targets):
    network = Network([PUBLIC], targets=targets)
    assert "may reach" in network.deliver().error
    assert network.answers == [[PUBLIC]]


def test_an_unknown_name_and_a_silent_receiver_are_failed_attempts(monkeypatch):
    assert "not found" in Network(socket.gaierror()).deliver().error
    monkeypatch.setattr(courier, "ATTEMPT_SECONDS", 0.01)
    assert "in time" in Network([PUBLIC], respond=lambda _: anyio.sleep_forever()).deliver().error


def test_a_mistyped_setting_is_refused():
    with pytest.raises(InputError, match=r"CASTPROOF_WEBHOOK_TARGETS.*10\.1\.0\.0/16"):
        read_settings(webhook_targets="private")
