"""A command that fails says why in plain words, and exits non-zero."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from django.db import OperationalError

from roadway.refusal import Refused


class Failure(Exception):
    pass


@contextmanager
def plainly() -> Iterator[None]:
    try:
        yield
    except (Failure, Refused) as failure:
        sys.exit(str(failure))
    except OperationalError as error:
        sys.exit(f"The database cannot be reached: {str(error).strip().splitlines()[0]}")
    except OSError as error:
        sys.exit(f"{error.filename}: {error.strerror}." if error.filename else str(error))
    except KeyboardInterrupt:
        sys.exit("Interrupted.")
