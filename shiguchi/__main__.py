import sys

from shiguchi.cli import main

sys.exit(main())
