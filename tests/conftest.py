import os

import pytest
from filelock import FileLock
from hypothesis import settings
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
