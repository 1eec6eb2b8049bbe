import socket

import pytest
from curl_cffi import requests

from fetching.guard import Strayed
from fetching.stand_in import Server


def test_the_guard_refuses_another_server_before_anything_is_sent(site):
    with Server() as other:
        site.faults["/away"] = (302, {"Location": other.url}, b"")
        with pytest.raises(Strayed):
            requests.get(other.url, allow_redirects=False)
        with pytest.raises(Strayed):
            requests.get(f"{site.url}/away")
        with pytest.raises(Strayed), socket.socket() as client:
            client.connect(("127.0.0.1", int(other.url.rpartition(":")[2])))
    assert other.requests == site.requests == []
    assert len(site.strays) == 3
    site.strays.clear()
    assert requests.get(f"{site.url}/en/home", allow_redirects=False).status_code == 200
