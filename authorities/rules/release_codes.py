"""The code with which a holder proves, over the radio, that a report of clear is theirs.

It is worked out from a salt and the journal's key whenever it is wanted, so it is stored nowhere.
"""

import secrets

from authorities.journal.seals import seal
from authorities.models import Authority

DIGITS = 6
WRONG_CODES_THAT_LOCK = 5


def make_new_code(authority: Authority) -> None:
    authority.code_salt, authority.wrong_codes = secrets.token_hex(8), 0


def code_for(authority: Authority, reader: str) -> str | None:
    return _code(authority) if authority.code_salt and reader == authority.holder.id else None


def is_right(authority: Authority, code: str) -> bool:
    return secrets.compare_digest("".join(code.replace("-", " ").split()).encode(), _code(authority).encode())


def is_locked(authority: Authority) -> bool:
    return authority.wrong_codes >= WRONG_CODES_THAT_LOCK


def _code(authority: Authority) -> str:
    return f"{int(seal('release code', f'{authority.id}:{authority.code_salt}'), 16) % 10**DIGITS:0{DIGITS}}"
