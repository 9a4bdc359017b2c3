"""Tells a database that cannot answer from a query that is wrong."""

import sqlite3

from django import db

SQLITE_OUTAGES = {
    sqlite3.SQLITE_BUSY,
    sqlite3.SQLITE_CANTOPEN,
    sqlite3.SQLITE_CORRUPT,
    sqlite3.SQLITE_FULL,
    sqlite3.SQLITE_IOERR,
    sqlite3.SQLITE_NOTADB,
    sqlite3.SQLITE_READONLY,
}
# SQLSTATE: connection lost, read-only standby, deadlock, out of resources, shut down, disk fault.
POSTGRESQL_OUTAGES = ("08", "25006", "40", "53", "57", "58")


def is_outage(error: BaseException | None) -> bool:
    if not isinstance(error, db.Error):
        return False
    if code := getattr(error.__cause__, "sqlite_errorcode", None):
        return (code & 0xFF) in SQLITE_OUTAGES
    if state := getattr(error.__cause__, "pgcode", None):
        return state.startswith(POSTGRESQL_OUTAGES)
    # Without a code, the server never answered.
    if type(error) is db.DatabaseError:
        return error.__cause__ is not None
    return isinstance(error, db.OperationalError | db.InterfaceError)
