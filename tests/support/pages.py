"""Pages without a browser."""

import re

from streamlit.testing.v1 import AppTest

from maxcut_ui.app.server import SHELL


def open_page(name, state=None, **address):
    app = AppTest.from_file(str(SHELL), default_timeout=120)
    app.query_params.update(address)
    for key, value in (state or {}).items():
        app.session_state[key] = value
    app.run()
    app.switch_page(f"../../pages/{name}.py").run()
    assert not app.exception
    return app


def python_of(app):
    app.session_state["take_away"] = True
    return app.run().main.code[0].value


def words(app):
    kinds = (app.markdown, app.caption, app.warning, app.error, app.info, app.success)
    return plain("\n".join(each.value for kind in kinds for each in kind))


def plain(markdown):
    """Without the glossary's links and the escapes."""
    text = re.sub(r'\[([^\[\]]*)\]\(#glossary-\S+ "[^"]*"\)', r"\1", markdown)
    return re.sub(r"&#(\d+);", lambda code: chr(int(code[1])), text).replace("\\", "")
