"""A visitor without a browser: it speaks Streamlit's WebSocket protocol, as the page does."""

import time
from typing import Any

import psutil
from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets import Subprotocol
from websockets.sync.client import ClientConnection, connect


def socket_to(port: int) -> Any:
    address = f"ws://127.0.0.1:{port}/_stcore/stream"
    return connect(
        address,
        subprotocols=[Subprotocol("streamlit")],
        max_size=None,
        proxy=None,
        ping_interval=None,
    )


def wait_for_warm_up(pid: int) -> None:
    """Until the server has started its helper processes, and all of them have gone quiet."""
    server, before = psutil.Process(pid), -1.0
    while True:
        family = [server, *server.children()]
        spent = sum(sum(each.cpu_times()[:2]) for each in family)
        if len(family) > 2 and spent - before < 0.05:
            return
        before = spent
        time.sleep(1)


class Visitor:
    def __init__(self, socket: ClientConnection) -> None:
        self._socket = socket
        self._widget_ids: dict[str, str] = {}

    def show(self, page: str, settings: dict[str, str | int]) -> tuple[str, list[str]]:
        """Set the sidebar and wait for the whole page. Returns its text, and its errors."""
        request = BackMsg()
        request.rerun_script.page_name = page
        for key, identifier in self._widget_ids.items():
            if key in settings:
                state = request.rerun_script.widget_states.widgets.add(id=identifier)
                if isinstance(value := settings[key], str):
                    state.string_value = value
                else:
                    state.double_value = value
        self._socket.send(request.SerializeToString())
        texts: list[str] = []
        errors: list[str] = []
        while True:
            message = ForwardMsg.FromString(self._socket.recv(timeout=120))
            if message.WhichOneof("type") == "script_finished":
                return "\n".join(texts).replace("\\", ""), errors
            element = message.delta.new_element
            kind = element.WhichOneof("type")
            if kind in ("text_input", "selectbox", "number_input"):
                identifier = getattr(element, kind).id
                self._widget_ids[identifier.split("-", 2)[-1]] = identifier
            elif kind == "markdown":
                texts.append(element.markdown.body)
            elif kind == "heading":
                texts.append(element.heading.body)
            elif kind == "code":
                texts.append(element.code.code_text)
            elif kind == "exception" or (
                kind == "alert" and element.alert.format == element.alert.ERROR
            ):
                errors.append(str(element))
