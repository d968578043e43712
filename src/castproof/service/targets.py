"""Which addresses a webhook may reach. A tenant chooses the URL, so it must not open the operator's own network."""

import socket
from contextlib import suppress
from dataclasses import dataclass
from ipaddress import IPv4Address, IPv4Network, IPv6Address, IPv6Network, ip_address, ip_network
from typing import Self

Address = IPv4Address | IPv6Address

_GLOBAL_UNICAST = IPv6Network("2000::/3")
_NAT64 = IPv6Network("64:ff9b::/96")
_NOT_PUBLIC = (  # although some releases of Python call them global
    IPv4Network("192.0.0.0/24"),  # protocol assignments, RFC 6890
    IPv4Network("168.63.129.16/32"),  # Azure's host services
    IPv6Network("2002::/16"),  # 6to4, which wraps any IPv4 address
)


def _is_public(address: Address) -> bool:
    if address in _NAT64:
        return _is_public(IPv4Address(address.packed[-4:]))
    unicast = not address.is_multicast if address.version == 4 else address in _GLOBAL_UNICAST
    return unicast and address.is_global and not any(address in network for network in _NOT_PUBLIC)


@dataclass(frozen=True)
class Targets:
    public: bool
    networks: tuple[IPv4Network | IPv6Network, ...]

    @classmethod
    def parse(cls, text: str) -> Self:
        words = [word for word in text.replace(",", " ").split() if word != "none"]
        try:
            return cls("public" in words, tuple(ip_network(word) for word in words if word != "public"))
        except ValueError as error:
            raise ValueError(f"{error}. Give none, or a list such as public,10.1.0.0/16,127.0.0.1") from None

    def allow(self, address: Address) -> bool:
        address = getattr(address, "ipv4_mapped", None) or address
        return any(address in network for network in self.networks) or (self.public and _is_public(address))

    def known_addresses(self, host: str) -> list[Address] | None:
        """What can be said of a host without DNS; None if DNS must be asked."""
        with suppress(ValueError):
            return [ip_address(host)]
        with suppress(OSError, ValueError):
            return [IPv4Address(socket.inet_aton(host.removesuffix(".")))]  # such as 0x7f.1
        if host.removesuffix(".").rpartition(".")[2] == "localhost":  # RFC 6761
            return [ip_address("127.0.0.1"), ip_address("::1")]
        beyond_this_machine = self.public or not all(network.is_loopback for network in self.networks)
        return None if beyond_this_machine else []
