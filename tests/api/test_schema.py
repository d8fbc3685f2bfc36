"""Schemathesis sends what the OpenAPI document allows, and what it forbids, to a real instance."""

import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.slow

CHECKS = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"


def test_no_request_is_a_server_error_and_no_reply_departs_from_the_document(installation):
    installation.environment["READBACK_REQUESTS_A_MINUTE"] = "1000000"
    installation.up("--demo").make_tokens("d1")
    # With a real line, desk and authority in place of some random ones, requests get past the first refusal.
    (installation.scratch / "schemathesis.toml").write_text(
        '[parameters]\n"query.line" = "NHSL"\n"path.code" = "NHSL"\n"path.desk" = "Norristown"\n'
        '"path.authority" = 14\n"body.line" = "NHSL"\n'
    )
    options = [
        "--checks",
        CHECKS,
        "--max-examples",
        "8",
        "--seed",
        "1",
        "--phases",
        "fuzzing",
        "--suppress-health-check",
        "all",
    ]
    left_out = ["--exclude-operation-id", "watch-events", "--exclude-operation-id", "sign-out"]
    signed = ["--header", f"Authorization: Bearer {installation.tokens['d1']}"]
    command = [Path(sys.executable).with_name("schemathesis"), "run", f"{installation.url}/api/v1/schema"]
    done = subprocess.run(
        [*command, *options, *left_out, *signed],
        cwd=installation.scratch,
        env={**installation.environment, "no_proxy": "127.0.0.1"},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout[-6000:] + done.stderr
    assert "The journal is whole" in installation.run("verify")
