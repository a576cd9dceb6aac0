import sys

if sys.version_info < (3, 11):  # noqa: UP036 - this is the one file that an older Python must get through
    sys.exit("ELP needs Python 3.11 or later, and this is Python " + sys.version.split()[0])

from installer.commands import main

sys.exit(main())
