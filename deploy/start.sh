#!/bin/sh
# The image's entry point. With no arguments it serves; any others go to `shiguchi`.
set -eu

# Without these the site would keep its data and its key in the container, and lose them with it.
: "${DATABASE_URL:?must name the PostgreSQL database}"
: "${SHIGUCHI_SECRET_KEY:?must be set, to the same value for every server}"

if [ "$#" -eq 0 ]; then
    set -- serve --wait 60
fi
exec python -m shiguchi "$@"
