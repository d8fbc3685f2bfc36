from typing import Any

from authorities.actions.action import by_role_alone, line_action
from authorities.line.act import Act
from authorities.models import LineFigures
from authorities.vocabulary.inputs import OnLine, parse
from roadway.models import Role


class NewFigures(OnLine):
    figures: dict[str, Any] = {}
    """All that are to differ from the book's. One that is left out goes back to the book's value."""


@line_action(
    "set-figures", "Set the line's figures", NewFigures, roles=(Role.SUPERVISOR, Role.ADMIN), permit=by_role_alone
)
def set_figures(act: Act, given: NewFigures) -> LineFigures:
    before, after = act.line.figures, parse(act.line.book.figures, given.figures, within=("figures",))
    for earlier in act.line.standing(LineFigures):
        act.end(earlier)
    row = LineFigures()
    row.figures = after.model_dump(mode="json", exclude_defaults=True)
    act.save(row)
    changes = [
        f"{name} from {getattr(before, name)} to {value}" for name, value in after if value != getattr(before, name)
    ]
    act.record(f"Changed {'; '.join(changes)}" if changes else "Kept the figures as they were")
    return row
