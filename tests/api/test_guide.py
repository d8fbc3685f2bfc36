import json
import re
from datetime import UTC, datetime
from pathlib import Path
from string import Template

import time_machine

from dispatch.demo.loading import load_demo
from dispatch.tokens import issue_tokens
from tests.conftest import ADMIN

GUIDE = (Path(__file__).parents[2] / "docs" / "api.md").read_text()


def part_of(whole, shown):
    """As much of the reply as the guide shows."""
    if isinstance(shown, dict):
        return {name: part_of(whole[name], inner) for name, inner in shown.items()}
    if isinstance(shown, list) and shown and isinstance(shown[0], dict):
        return [part_of(one, inner) for one, inner in zip(whole, shown, strict=False)]
    return whole


@time_machine.travel(datetime(2027, 3, 1, 15, 15, tzinfo=UTC), tick=False)
def test_the_guides_examples_do_what_it_says(api):
    load_demo()
    known = issue_tokens(actor=ADMIN, employees=["q1", "d1"])
    examples = re.findall(r"```http\n(.*?)```\n(?:```json\n(.*?)```)?", GUIDE, re.DOTALL)
    assert len(examples) == GUIDE.count("```http") > 10
    for example, shown in examples:
        head, _, body = Template(example).substitute(known).partition("\n\n")
        request, *headers = head.splitlines()
        reply = api(*request.split(), None, body.encode(), dict(header.split(": ") for header in headers))
        expected = json.loads(shown or "{}")
        assert reply.status == expected.get("status") or reply.status < 300, (request, reply.content)
        assert part_of(reply.json, expected) == expected
        if request == "POST /authorities":
            known["id"] = reply.json["id"]
