import gzip
import pickle

import dimod
import pytest

from maxcut_core.errors import InputError
from tests.support.reading import read


@pytest.mark.parametrize("options", [{}, {"format": "edges"}, {"problem": "qubo"}])
@pytest.mark.parametrize(
    ("data", "name"),
    [
        (pickle.dumps([(1, 2)]), "pickle"),
        (gzip.compress(b"%PDF-1.7", mtime=0), "PDF"),
        (dimod.BQM("SPIN").to_file().read(), "dimod's binary format"),
    ],
    ids=["pickle", "pdf", "dimod"],
)
def test_it_is_refused_by_name_whatever_the_options(data, name, options):
    with pytest.raises(InputError, match=name):
        read(data, **options)
