import pytest

pytest.register_assert_rewrite("tests.installation", "tests.scene")
