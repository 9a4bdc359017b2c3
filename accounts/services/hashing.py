"""Secrets of links and tokens. With 256 random bits they need no salt and no slow hash."""

import hashlib
import secrets


def new_secret() -> str:
    # Hex, so that a double click selects it whole and no mail program cuts a trailing sign off.
    return secrets.token_hex(32)


def digest_of(secret: str) -> str:
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
