"""One made-up traverse with a detail point, in the formats of Topcon and in M5."""

from cmath import phase
from functools import reduce
from math import atan2, hypot, pi
from operator import xor

PLACES = {
    "4001": (700000.0, 1050000.0, 300.0),
    "4002": (700120.0, 1050090.0, 302.0),
    "4003": (699900.0, 1050130.0, 297.0),
    "4004": (699820.0, 1050210.0, 301.0),
    "501": (699940.0, 1050050.0, 299.0),
    "1": (700020.0, 1050000.0, 300.5),
}
KNOWN = {number: place for number, place in PLACES.items() if number.startswith("400")}
SETUPS = {"4001": ("4002", "1", "501"), "501": ("4001", "4003"), "4003": ("501", "4004")}
HEIGHT, PRISM = 1.55, 1.3


def sight(station, target):
    """The bearing and the zenith angle in gon, and the slope and the horizontal distance."""
    y, x, h = (b - a for a, b in zip(PLACES[station], PLACES[target]))
    level, rise = hypot(y, x), h + PRISM - HEIGHT
    angles = phase(complex(x, y)) * 200 / pi % 400, atan2(level, rise) * 200 / pi
    return *angles, hypot(level, rise), level


def from_back_sight(station):
    """Each target with its sight, on a circle whose 0 points to the first."""
    zero = sight(station, SETUPS[station][0])[0]
    for target in SETUPS[station]:
        bearing, *rest = sight(station, target)
        yield target, (bearing - zero) % 400, *rest


def checked(text):
    return f"{text}{reduce(xor, text.encode()):03}"


def gts():
    text = ""
    for station in SETUPS:
        text += f"_'{station}_(ST_){HEIGHT:.3f}"
        for target, hz, zenith, slope, level in from_back_sight(station):
            measure = f"?+{slope * 1e3:08.0f}m{zenith * 1e4:07.0f}+{hz * 1e4:07.0f}g"
            measure = checked(f"{measure}+{level * 1e3:08.0f}t**+00+00")
            text += f"_+{target}_ {measure}_*PLOT_,{PRISM:.3f}"
    return text


def frames(text):
    pieces = (text[at : at + 128].ljust(128) for at in range(0, len(text), 128))
    return [checked(f"{piece}{count % 10}") for count, piece in enumerate(pieces)]


def gts7():
    lines = ["GTS-700 v3.0", "JOB     MADE,", "UNITS   M,G"]
    for station in SETUPS:
        lines.append(f"STN     {station},{HEIGHT:.3f},ST")
        for target, hz, zenith, slope, _ in from_back_sight(station):
            lines.append(f"{'SS' if hz else 'BS'}      {target},{PRISM:.3f},PLOT")
            lines.append(f"SD      {hz:.4f},{zenith:.4f},{slope:.4f}")
    return "\n".join(lines)


def m5_line(text, *values, code=None):
    """A point's record if it has a `code`, and else a text. A value is as "Hz 10.0000 grd"."""
    text = f"TI  {text:<27}" if code is None else f"PI1 {'':10}{code:<5}{text:>12}"
    blocks = [f"{a:<2} {b:>14} {c:<4}" for a, b, c, *_ in (f"{v}  ".split(" ") for v in values)]
    return "|".join(["For M5|Adr 00001", text, *blocks, *[" " * 22] * (3 - len(blocks)), " "])


def m5_place(number, code=""):
    y, x, h = PLACES[number]
    return m5_line(number, f"Y {y:.3f} m", f"X {x:.3f} m", f"Z {h:.3f} m", code=code)


def m5_sight(station, target, turn=0.0, code=""):
    bearing, zenith, slope, _ = sight(station, target)
    values = f"SD {slope:.4f} m", f"Hz {(bearing - turn) % 400:.4f} grd", f"V1 {zenith:.4f} grd"
    return m5_line(target, *values, code=code)


def m5():
    lines = [m5_line("INPUT", f"th {PRISM} m", f"ih {HEIGHT} m")]
    for station, (back, *targets) in SETUPS.items():
        lines += [m5_line("KN STAT"), m5_place(back, "A"), m5_sight(station, back, 37.5, "A")]
        lines += [m5_place(station, "S"), m5_line("", "Om 37.5000 grd"), m5_line("POLAR")]
        for target in targets:
            lines += [m5_sight(station, target, code="PLOT"), m5_place(target, "PLOT")]
    return "\n".join(lines)


BOOKS = {
    "plain.gts": gts(),
    "framed.gts": "".join(f"\x02{frame}\x03\r\n" for frame in frames(gts())) + "\x04\r\n",
    "south.dat": gts7(),
    "trimble.m5": m5(),
}
