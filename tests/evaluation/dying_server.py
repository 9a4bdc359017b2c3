"""The site, except that a request with `X-Die-After: n` has its process killed after its n-th write."""

import itertools
import os
import signal

from django.db import connection
from django.urls import resolve

from shiguchi.wsgi import application as site

resolve("/healthz")  # imports the views once, not in each new worker


def application(environ, start_response):
    last, writes = int(environ.get("HTTP_X_DIE_AFTER", 0)), itertools.count(1)

    def die_in_time(execute, sql, params, many, context):
        result = execute(sql, params, many, context)
        if sql.startswith(("INSERT", "UPDATE", "DELETE")) and "evaluation_" in sql and next(writes) == last:
            os.kill(os.getpid(), signal.SIGKILL)
        return result

    with connection.execute_wrapper(die_in_time):
        reply = site(environ, start_response)
    if last:
        os.kill(os.getpid(), signal.SIGKILL)  # after the commit, before the answer
    return reply
