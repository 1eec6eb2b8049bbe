import os

import pytest
import releases
from filelock import FileLock
from hypothesis import settings
from released_input import write_released_input
from support import SAMPLE, build, shared_data

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def build_once(tmp_path_factory):
    """Builds a folder once for all workers. Treat the warehouse as read-only."""
    root = tmp_path_factory.getbasetemp()
    root = root.parent if "PYTEST_XDIST_WORKER" in os.environ else root

    def built(name, folder, *flags):
        output = root / f"{name}.duckdb"
        with FileLock(root / f"{name}.once"):
            return output if output.exists() else build(folder, output, *flags)

    return built


@pytest.fixture(scope="session")
def sample_warehouse(build_once):
    return build_once("sample", SAMPLE)


@pytest.fixture(scope="session")
def conformance_warehouse(build_once):
    return build_once("conformance", shared_data("conformance") / "input")


@pytest.fixture(scope="session")
def factsheets_warehouse(build_once):
    return build_once("factsheets", shared_data("factsheets") / "input")


@pytest.fixture(scope="session", params=list(releases.RELEASES))
def commit(request):
    return request.param


@pytest.fixture(scope="session")
def release(commit, tmp_path_factory):
    if not releases.is_in_history(commit):
        assert not os.environ.get("CI"), f"CI must test release {commit}: clone the whole history"
        pytest.skip(f"release {commit} is not in this checkout's history")
    return releases.install(commit, tmp_path_factory.mktemp("release"))


@pytest.fixture(scope="session")
def released_input(release):
    return write_released_input(release, release.site.with_name("input"))


@pytest.fixture(scope="session")
def released_warehouse(release, released_input):
    """Built by the release itself. Treat it as read-only."""
    return build(released_input, released_input.with_name("released.duckdb"), env=release.environment)
