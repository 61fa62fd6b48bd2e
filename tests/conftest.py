import pytest
from hypothesis import HealthCheck, settings

from maxcut_core.plots import unchecked

unchecked.VALIDATE = True

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """No test touches the user's own cache or shares."""
    monkeypatch.setenv("MAXCUT_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def maxcut(capsys):
    """Run the command line in this process; gives (status, output, errors)."""
    from maxcut_core.cli import main

    def run(*words):
        status = main([str(word) for word in words])
        return status, *capsys.readouterr()

    return run


def pytest_make_parametrize_id(val, argname):
    """Archives hold the time of day, and each process must collect the same names."""
    return argname if isinstance(val, bytes) else None
