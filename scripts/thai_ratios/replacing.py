"""Puts a finished file in another's place, so that the same people can read it as before."""

import errno
import os
import stat
import sys
import time
from contextlib import suppress
from pathlib import Path

# Windows refuses to replace a file while a reader or a virus scanner has it open.
PATIENCE_SECONDS = 10.0 if os.name == "nt" else 0.0
_ACCESS_LIST = "system.posix_acl_access"


def replace_file(new: Path, old: Path) -> None:
    """Raises PermissionError, and leaves `new` where it is, if `old` cannot be replaced."""
    if old.exists():
        _copy_access(old, new)
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        try:
            return os.replace(new, old)
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
            time.sleep(0.1)


def why_not_replaced(old: Path) -> str:
    if os.name == "nt":
        return f"{old} cannot be replaced: close the programs that have it open."
    return f"{old} cannot be replaced: this user has no permission to remove it from its folder."


def _copy_access(old: Path, new: Path) -> None:
    before = old.stat()
    mode = stat.S_IMODE(before.st_mode)
    if sys.platform == "linux":
        try:
            os.setxattr(new, _ACCESS_LIST, os.getxattr(old, _ACCESS_LIST))
        except OSError as error:
            # The new file may have inherited a list from its folder that the old one did not have.
            if error.errno == errno.ENODATA:
                with suppress(OSError):
                    os.removexattr(new, _ACCESS_LIST)
    if sys.platform != "win32" and new.stat().st_gid != before.st_gid:
        try:
            os.chown(new, -1, before.st_gid)
        except OSError:
            # The old group's rights must not pass to another.
            narrowed = mode & ~0o070 | (mode & 0o007) << 3
            if narrowed != mode:
                print(f"warning: {old} loses its group, {before.st_gid}, as this user is not in it.", file=sys.stderr)
            mode = narrowed
    # Some shared drives have no modes, and only root may give a file away.
    with suppress(PermissionError):
        new.chmod(mode)
    if sys.platform != "win32":
        with suppress(OSError):
            os.chown(new, before.st_uid, -1)
