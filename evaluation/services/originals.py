"""The files that were uploaded, kept byte for byte."""

import hashlib
from typing import Any, NamedTuple

from django.core.files.uploadedfile import UploadedFile
from django.db.models import Min
from django.http import Http404, HttpResponse

from evaluation.models import OriginalFile, Series, Specimen
from evaluation.readers.cells import shortened
from evaluation.services.evaluate import uploaded_bytes
from shiguchi.core.errors import NO_FIELD, ConflictError
from shiguchi.core.text import _
from shiguchi.web.downloads import download

NAME_LENGTH = 255


class Upload(NamedTuple):
    name: str
    content: bytes
    sha256: str


def take_upload(file: UploadedFile) -> Upload:
    content = uploaded_bytes(file)
    return Upload(
        shortened(file.name or "", NAME_LENGTH) or "file", content, hashlib.sha256(content).hexdigest()
    )


def keep_original(series: Series, upload: Upload) -> int:
    """Inside the transaction that saves its specimens. Gives the file's id."""
    known = series.files.filter(sha256=upload.sha256).values_list("pk", flat=True).first()
    return known or (
        OriginalFile.objects.create(
            series=series,
            name=upload.name,
            sha256=upload.sha256,
            size_bytes=len(upload.content),
            content=upload.content,
        ).pk
    )


def original_of(specimen: Specimen) -> Upload | None:
    stored = OriginalFile.objects.filter(pk=specimen.original_id or 0).first()
    if stored is None:
        return None
    content = bytes(stored.content)
    if hashlib.sha256(content).hexdigest() != stored.sha256:
        message = _("The stored file no longer matches its checksum. Restore the database from a backup.")
        raise ConflictError(NO_FIELD, "file_damaged", message)
    return Upload(stored.name, content, stored.sha256)


def originals_of(series: Series) -> list[Any]:
    """The files of the live specimens, without their content. Each names a specimen to download it by."""
    files = series.files.filter(specimens__deleted_at=None, specimens__isnull=False).values(
        "pk", "name", "sha256"
    )
    return list(files.annotate(first_specimen=Min("specimens")).order_by("pk"))


def original_download(specimen: Specimen) -> HttpResponse:
    if (upload := original_of(specimen)) is None:
        raise Http404
    return download(upload.content, upload.name)
