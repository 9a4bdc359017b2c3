"""Takes uploads in. The evaluation itself is `evaluation.pipeline`."""

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest

from evaluation.readers.limits import MEGABYTE, check_file_size


def refuse_large_request(request: HttpRequest) -> None:
    """By the stated length, before any of the body is read. A megabyte is allowed for the other fields."""
    length = request.META.get("CONTENT_LENGTH") or ""
    if length.isdecimal():
        check_file_size(int(length[:18]) - MEGABYTE)


def uploaded_bytes(upload: UploadedFile) -> bytes:
    check_file_size(upload.size or 0)
    return upload.read()
