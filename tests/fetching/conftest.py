from dataclasses import dataclass

import pytest

from fetching.guard import guards
from fetching.issuers import quarterly
from fetching.stand_in import StandIn
from thai_ratios.cli import main


@pytest.fixture(autouse=True)
def site(monkeypatch):
    """The stand-in. No test here runs without it, and one that asks any other host fails."""
    with StandIn() as stand_in:
        stand_in.strays = []
        for patch in guards([stand_in.url], stand_in.strays.append):
            monkeypatch.setattr(*patch)
        monkeypatch.setenv("THAI_RATIOS_SEC_URL", stand_in.url)
        monkeypatch.setenv("THAI_RATIOS_SET_URL", stand_in.url)
        yield stand_in
    assert stand_in.strays == []


@pytest.fixture
def alpha(site):
    site.issuers |= {"ALPHA": quarterly("Alpha"), "BETA": quarterly("Beta", 2)}
    return site.issuers["ALPHA"]


@dataclass
class Result:
    status: int
    out: str
    err: str


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path / "input"


@pytest.fixture
def fetch(site, folder, capsys):
    def run(*arguments):
        site.requests.clear()
        status = main(["fetch", "--pause", "0", "--since", "2018", *arguments])
        return Result(status, *capsys.readouterr())

    return run
