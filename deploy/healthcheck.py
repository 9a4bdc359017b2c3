"""The container's health check. It exits with 0 if the server and its database answer."""

import os
import sys
from http.client import HTTPConnection, HTTPException

connection = HTTPConnection("127.0.0.1", int(os.environ.get("PORT") or 8000), timeout=8)
try:
    connection.request("GET", "/healthz")
    status = connection.getresponse().status
except (HTTPException, OSError) as error:
    sys.exit(f"/healthz did not answer: {error}")
sys.exit(0 if status == 200 else f"/healthz answered {status}")
