"""Runs the command without root's power to ignore permissions, so that tests of them hold in CI too."""

import ctypes
import os
import sys

import pytest
from support import run

IS_ROOT = os.name == "posix" and os.geteuid() == 0
SOMEBODY_ELSE = 54321
needs_permissions = pytest.mark.skipif(
    os.name != "posix" or (IS_ROOT and sys.platform != "linux"), reason="needs POSIX permissions that bind"
)
needs_other_users = pytest.mark.skipif(
    not IS_ROOT or sys.platform != "linux", reason="only root can make files of another user's"
)
_DROP_CAPABILITY = 24
_CHOWN, _DAC_OVERRIDE, _DAC_READ_SEARCH, _FOWNER = range(4)


def _drop_powers():
    # The user stays the same, as another might not be able to read this Python.
    for power in (_CHOWN, _DAC_OVERRIDE, _DAC_READ_SEARCH, _FOWNER):
        assert ctypes.CDLL(None).prctl(_DROP_CAPABILITY, power, 0, 0, 0) == 0


def unprivileged():
    return {"preexec_fn": _drop_powers} if IS_ROOT else {}


def run_unprivileged(*arguments, **options):
    return run(*arguments, **unprivileged(), **options)
