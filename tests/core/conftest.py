from tests.support.methods import plugin  # noqa: F401  a fixture
