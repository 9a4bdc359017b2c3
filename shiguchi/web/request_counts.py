"""Counts requests over all servers without making any request wait for a write.

A process counts in memory, and a thread of its own exchanges the counts with the database once a second.
So a client can pass a limit by what the other processes served it in about that time.
"""

import threading
import time
from collections import Counter
from contextlib import suppress

from django.db import Error as DatabaseError
from django.db import connection, transaction

from shiguchi.web.models import RequestCount

EXCHANGE_SECONDS = 1.0
ADD_REQUESTS = """
    INSERT INTO web_requestcount (minute, client, requests) VALUES (%s, %s, %s)
    ON CONFLICT (minute, client) DO UPDATE SET requests = web_requestcount.requests + excluded.requests
"""


class RequestCounts:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._minute = 0
        self._totals: dict[str, int] = {}  # the best knowledge of this process
        self._unsent: Counter[str] = Counter()
        self._exchanging = False

    def add(self, client: str, minute: int) -> int:
        """Counts a request, and gives the client's total for the minute."""
        is_current = self._exchanging and minute == self._minute and client in self._totals
        stored = 0 if is_current else _stored(client, minute)
        with self._lock:
            # One minute back is a request that was held up; more is a clock that was set right.
            if minute not in (self._minute, self._minute - 1):
                self._minute, self._totals, self._unsent = minute, {}, Counter()
            elif minute != self._minute:
                return stored + 1
            total = self._totals[client] = max(self._totals.get(client, 0), stored) + 1
            self._unsent[client] += 1
            if not self._exchanging:
                self._start_exchanging()
        return total

    def exchange(self) -> None:
        with self._lock:
            minute, sending, self._unsent = self._minute, self._unsent, Counter()
        with transaction.atomic(), connection.cursor() as cursor:
            # Sorted, so that two servers lock the rows in one order.
            cursor.executemany(ADD_REQUESTS, [(minute, *item) for item in sorted(sending.items())])
        RequestCount.objects.filter(minute__lt=minute - 1).delete()
        stored = list(RequestCount.objects.filter(minute=minute).values_list("client", "requests"))
        with self._lock:
            if minute == self._minute:
                for client, requests in stored:
                    if client in self._totals:
                        self._totals[client] = max(requests + self._unsent[client], self._totals[client])

    def _start_exchanging(self) -> None:
        threading.Thread(target=self._exchange_while_busy, name="request-counts", daemon=True).start()
        self._exchanging = True

    def _exchange_while_busy(self) -> None:
        try:
            time.sleep(EXCHANGE_SECONDS)
            while self._unsent:
                try:
                    self.exchange()
                except DatabaseError:  # until it is back, each process limits by its own count
                    connection.close()
                time.sleep(EXCHANGE_SECONDS)
        finally:
            connection.close()
            with self._lock:
                self._exchanging = False
                if self._unsent:
                    self._start_exchanging()


def _stored(client: str, minute: int) -> int:
    with suppress(DatabaseError):
        return sum(
            RequestCount.objects.filter(minute=minute, client=client).values_list("requests", flat=True)
        )
    return 0
