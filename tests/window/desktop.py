"""Driving the window as a user would: with a real pointer and real keys, looking at real pixels."""
import ctypes
import struct
import subprocess
from pathlib import Path

from PIL import Image, ImageChops

from program import PATIENCE, eventually

STATUS_HEIGHT = 28
INSPECTOR_WIDTH = 480
TABS = ["trace", "variables", "pages", "problems", "console", "cpu"]

GROUND, RAISED = (0x17, 0x1A, 0x20), (0x2B, 0x32, 0x3C)
BLUE, AMBER, RED, GREEN = (0x6C, 0xB2, 0xFF), (0xED, 0xB7, 0x57), (0xF5, 0x7B, 0x74), (0x62, 0xD1, 0x95)


def count_colour(picture, colour, tolerance=0):
    red, green, blue = ImageChops.difference(picture, Image.new("RGB", picture.size, colour)).split()
    return sum(ImageChops.lighter(ImageChops.lighter(red, green), blue).histogram()[:tolerance + 1])


class Window:
    def __init__(self, running, display):
        self.running, self.display = running, display
        self.port = running.port()
        self.id = eventually(self.find)
        # With no window manager, keys go to the window that is given the focus.
        self.xdotool("windowmove", self.id, 0, 0, "windowfocus", "--sync", self.id)
        self.move(0, 0)

    def xdotool(self, *arguments, check=True):
        return subprocess.run(["xdotool", *map(str, arguments)], env=self.display, check=check, capture_output=True,
                              text=True, timeout=PATIENCE).stdout.strip()

    def find(self):
        assert self.running.process.poll() is None, self.running.messages()
        return self.xdotool("search", "--onlyvisible", "--pid", self.running.process.pid, check=False).split("\n")[0]

    def title(self):
        return self.xdotool("getwindowname", self.id)

    def size(self):
        facts = dict(line.split("=") for line in self.xdotool("getwindowgeometry", "--shell", self.id).split())
        return int(facts["WIDTH"]), int(facts["HEIGHT"])

    def wait_for_size(self, width, height):
        eventually(lambda: self.size() == (width, height))

    def move(self, x, y, *then):
        self.xdotool("mousemove", "--window", self.id, x, y, *then)

    def click(self, x, y):
        self.move(x, y, "click", "--delay", 0, 1)

    def keys(self, *names):
        self.xdotool("key", "--delay", 0, *names)

    def type(self, text):
        self.xdotool("type", "--delay", 0, "--", text)

    def enter(self, text):
        self.type(text)
        self.keys("Return")

    def open_tab(self, name):
        """Returns where the inspector starts."""
        self.keys(f"alt+{TABS.index(name) + 1}")
        return eventually(lambda: self.size()[0] > 800 and self.size()[0] - INSPECTOR_WIDTH)

    def picture(self, box=None):
        """None while the window is changing its size."""
        dump = subprocess.run(["xwd", "-silent", "-nobdrs", "-id", self.id], env=self.display, capture_output=True,
                              timeout=PATIENCE).stdout
        if not dump:
            return None
        header = struct.unpack(">25I", dump[:100])
        pixels = dump[header[0] + 12 * header[19]:]
        whole = Image.frombytes("RGB", header[4:6], pixels, "raw", "BGRX", header[12])
        return whole.crop(box) if box else whole

    def wait_until(self, condition, box=None):
        """Waits for a picture of the window that meets the condition, and returns it."""
        def look():
            picture = self.picture(box)
            return picture if picture and condition(picture) else None
        return eventually(look)

    def wait_for_colour(self, colour, box=None, tolerance=0):
        return self.wait_until(lambda picture: count_colour(picture, colour, tolerance) > 0, box)

    def wait_for_picture(self, expected, corner=(0, 0)):
        box = (*corner, corner[0] + expected.width, corner[1] + expected.height)
        self.wait_until(lambda picture: picture.tobytes() == expected.tobytes(), box)

    def wait_for_message(self, text, times=1):
        eventually(lambda: self.running.messages().count(text) >= times)

    def drop(self, path):
        DragSource(self.display["DISPLAY"]).drop(int(self.id), Path(path).resolve().as_uri())


class XEvent(ctypes.Structure):
    """Both a client message and a selection event, as the longs that follow their common start."""
    _fields_ = [("type", ctypes.c_int), ("serial", ctypes.c_ulong), ("sent", ctypes.c_int),
                ("display", ctypes.c_void_p), ("longs", ctypes.c_ulong * 20)]


class DragSource:
    """The file manager's side of the XDND protocol."""
    SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE = 30, 31, 33

    def __init__(self, name):
        self.library = ctypes.CDLL("libX11.so.6")
        self.library.XOpenDisplay.restype = ctypes.c_void_p
        self.display = ctypes.c_void_p(self.library.XOpenDisplay(name.encode()))
        self.window = self.call("XCreateSimpleWindow", self.call("XDefaultRootWindow"), 0, 0, 1, 1, 0, 0, 0)

    def call(self, name, *arguments):
        return getattr(self.library, name)(self.display, *(ctypes.c_ulong(argument) if isinstance(argument, int)
                                                           else argument for argument in arguments))

    def atom(self, name):
        return self.call("XInternAtom", name.encode(), 0)

    def send(self, target, kind, *longs):
        self.call("XSendEvent", target, 0, 0, ctypes.byref(XEvent(type=kind, longs=(target, *longs))))

    def next_event(self, kind):
        event = XEvent()
        eventually(lambda: self.call("XCheckTypedEvent", kind, ctypes.byref(event)))
        return event.longs

    def drop(self, target, uri):
        self.call("XSetSelectionOwner", self.atom("XdndSelection"), self.window, 0)
        for message, data in [("XdndEnter", [5 << 24, self.atom("text/uri-list")]),
                              ("XdndPosition", [0, 0, 0, self.atom("XdndActionCopy")]), ("XdndDrop", [])]:
            self.send(target, self.CLIENT_MESSAGE, self.atom(message), 32, self.window, *data)
        _, requestor, selection, kind, place, time = self.next_event(self.SELECTION_REQUEST)[:6]
        content = f"{uri}\r\n".encode()
        self.call("XChangeProperty", requestor, place, kind, 8, 0, content, len(content))
        self.send(requestor, self.SELECTION_NOTIFY, selection, kind, place, time)
        while self.next_event(self.CLIENT_MESSAGE)[1] != self.atom("XdndFinished"):
            pass
        self.call("XCloseDisplay")
