"""Failures that the user can act on. The command prints them without a traceback."""


class UserError(Exception):
    exit_status = 1


class BuildInProgress(UserError):
    exit_status = 3


class BuildFailed(UserError):
    """The input was fine, but the build was not: a failed data test, or no disk or memory left."""

    exit_status = 4


class UnreadableFile(UserError):
    """A file that cannot be read at all. The caller adds the file's name."""

    def __init__(self, cause: str, row: int | None = None) -> None:
        super().__init__(cause)
        self.row = row


class NotAWarehouse(UserError):
    pass


class WarehouseLocked(UserError):
    pass


class WarehouseDamaged(UserError):
    pass
