"""The kinds of value that people give, in a file or in a request, and plain words for what is wrong with one."""

from collections.abc import Iterator
from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, StringConstraints, ValidationError


def _printable(text: str) -> str:
    text = " ".join(text.split())
    if not text.isprintable():
        raise ValueError("must not hold control characters")
    if not text:
        raise ValueError("must not be empty")
    return text


def _not_a_truth_value(value: Any) -> Any:
    if isinstance(value, bool):
        raise ValueError("must be a number")
    return value


Name = Annotated[str, StringConstraints(min_length=1, max_length=120), AfterValidator(_printable)]
Text = Annotated[str, StringConstraints(min_length=1, max_length=1000), AfterValidator(_printable)]
NUMBER = BeforeValidator(_not_a_truth_value)
Mph = Annotated[int, Field(ge=1, le=250), NUMBER]

_CAUSES = {
    "missing": "is required",
    "extra_forbidden": "is not a field here",
    "string_pattern_mismatch": "may hold only letters, digits and . _ -",
    "string_too_short": "must not be empty",
    "model_type": "must be an object",
    "int_parsing": "must be a whole number",
    "int_type": "must be a whole number",
    "int_from_float": "must be a whole number",
    "string_type": "must be text",
}


def faults_in(error: ValidationError) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Each fault's place, and its cause as words that follow the field's name."""
    for fault in error.errors(include_url=False, include_input=False):
        cause = fault["msg"].removeprefix("Value error, ")
        for subject in ("Input should", "String should", "List should", "Dictionary should", "Decimal input should"):
            cause = cause.replace(subject, "must", 1)
        yield fault["loc"], _CAUSES.get(fault["type"], cause.replace(" after validation", ""))
