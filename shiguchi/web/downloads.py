import re
from pathlib import PurePosixPath

from django.http import HttpResponse
from django.utils.http import content_disposition_header

CSV = "text/csv; charset=utf-8"
XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
BINARY = "application/octet-stream"


def download(content: bytes, filename: str, content_type: str = BINARY) -> HttpResponse:
    """An attachment. The name may be a user's text: it cannot break the header or name a folder."""
    name = PurePosixPath(re.sub(r"[\x00-\x1f\x7f/\\\ud800-\udfff]", "_", filename))
    disposition = content_disposition_header(True, name.stem[:120] + name.suffix[:10]) or "attachment"
    return HttpResponse(content, content_type=content_type, headers={"Content-Disposition": disposition})
