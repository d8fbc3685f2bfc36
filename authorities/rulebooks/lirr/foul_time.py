"""Foul time. The excerpt only defines it, so its guards and words are those of the standard form."""

from typing import ClassVar

from authorities.authoring import BlockKind, FoulTimeForm, FoulTimeTerms


class LirrFoulTimeTerms(FoulTimeTerms):
    protected_by = (BlockKind.BLOCKING_DEVICE, BlockKind.VERBAL_HOLD)
    wording: ClassVar = FoulTimeTerms.wording


class LirrFoulTime(FoulTimeForm):
    items = (LirrFoulTimeTerms,)
    is_relayed = True
    made_effective = FoulTimeForm.made_effective
