import logging
import re

from django.core.exceptions import SuspiciousOperation

from shiguchi.web.database_errors import is_outage

LINK_SECRET = re.compile(r"(/accounts/(?:join|first-admin)/)[\w-]+")


class Formatter(logging.Formatter):
    """Keeps the secrets of links out of the log, and gives no traceback where the code is not at fault."""

    def __init__(self) -> None:
        super().__init__("[%(asctime)s] [%(process)d] [%(levelname)s] %(message)s", "%Y-%m-%d %H:%M:%S %z")

    def format(self, record: logging.LogRecord) -> str:
        error = record.exc_info[1] if record.exc_info else None
        if is_outage(error) or isinstance(error, SuspiciousOperation):
            cause = "The database is unavailable" if is_outage(error) else "A request was refused"
            message = f"{cause}: {' '.join(str(error).split())}"
            record = logging.makeLogRecord({"msg": message, "levelname": record.levelname})
        return LINK_SECRET.sub(r"\1...", super().format(record))
