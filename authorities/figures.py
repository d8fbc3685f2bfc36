"""The numbers that a railroad may set for each line. A book gives the defaults."""

from typing import Annotated

from pydantic import Field

from authorities.given import Given
from roadway.fields import NUMBER


class Figures(Given):
    expiry_warning_minutes: Annotated[int, Field(ge=1, le=120), NUMBER] = 5
    """How long before its end an authority raises the expiring alarm."""
