"""Drive an emulated DWIN panel.

    with dwinemu.Emulator("DWIN_SET", host=["./firmware", "{port}"]) as panel:
        panel.expect_text("Ready")
        panel.tap(goto=1)
"""
from .connection import Answer, CommandError, Connection, Error, ExpectationFailed, Stopped
from .emulator import Emulator
from .panel import Diagnostic, Panel, Text

__all__ = ["Answer", "CommandError", "Connection", "Diagnostic", "Emulator", "Error", "ExpectationFailed", "Panel",
           "Stopped", "Text"]
