import pytest


@pytest.fixture
def table(tmp_path):
    def write(name, text):
        (tmp_path / f"{name}.csv").write_text(text)
        return tmp_path

    return write
