"""Failures that the user can act on. The command prints them without a traceback."""

from thai_ratios.messages import message


class UserError(Exception):
    exit_status = 1


class BuildInProgress(UserError):
    exit_status = 3


class BuildFailed(UserError):
    """The input was fine, but the build was not: a failed data test, or no disk or memory left."""

    exit_status = 4


class UnreadableFile(UserError):
    """A file that cannot be read at all, and the key and arguments of the message that says why."""

    def __init__(self, key: str, row: int | None = None, /, **arguments: object) -> None:
        self.message = message(key, **arguments)
        super().__init__(self.message.en)
        self.key = key
        self.row = row


class NotAWarehouse(UserError):
    pass


class WarehouseLocked(UserError):
    pass


class WarehouseDamaged(UserError):
    pass
