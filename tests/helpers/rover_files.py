"""Made-up rover files, written from one description of each measurement."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import reduce
from math import cos, radians, sin, sqrt
from operator import xor

MORNING = datetime(2026, 5, 20, 7, 0)  # UTC
LAT, LON, HEIGHT, POLE = 50.08, 14.42, 300.0, 2.0


@dataclass
class Shot:
    """`north` is in metres from the usual place. `grid` is the rover's east, north and height."""

    name: str = "4001"
    hours: float = 0.0
    north: float = 0.0
    height: float = HEIGHT
    fixed: bool = True
    records: int = 20
    pdop: float = 1.5
    grid: tuple = ()
    seconds: int = 20
    origin: tuple = (LAT, LON)

    @property
    def lat(self):
        return self.origin[0] + self.north / 111_230

    @property
    def lon(self):
        return self.origin[1]

    @property
    def start(self):
        return MORNING + timedelta(hours=self.hours)

    @property
    def end(self):
        return self.start + timedelta(seconds=self.seconds)


def gps_week(utc):
    return divmod((utc - datetime(1980, 1, 6)).total_seconds() + 18, 604_800)


def geocentric(lat, lon, height):
    lat, lon, e2 = radians(lat), radians(lon), 0.00669438002290
    n = 6378137 / sqrt(1 - e2 * sin(lat) ** 2)
    across = (n + height) * cos(lat)
    return across * cos(lon), across * sin(lon), (n * (1 - e2) + height) * sin(lat)


def emlid(shots):
    lines = [
        "Name,Code,Easting,Northing,Elevation,Longitude,Latitude,Ellipsoidal height,Lateral RMS,"
        "Elevation RMS,Antenna height,Antenna height units,Solution status,Averaging start,"
        "Averaging end,Samples,PDOP,Mount point,CS name"
    ]
    for s in shots:
        grid = ",".join(f"{value:.4f}" for value in s.grid) or ",,"
        times = (
            f"{t + timedelta(hours=2):%Y-%m-%d %H:%M:%S}.0 UTC+02:00" for t in (s.start, s.end)
        )
        lines.append(
            f"{s.name},mezník,{grid},{s.lon:.10f},{s.lat:.10f},{s.height:.4f},0.012,0.015,{POLE},m,"
            f"{'FIX' if s.fixed else 'FLOAT'},{','.join(times)},{s.records},{s.pdop},VRS,Global CS"
        )
    return "\n".join(lines) + "\n"


def reachview(shots):
    lines = [
        "name,longitude,latitude,elevation,collection start,collection end,solution status,"
        "lateral rms,sample count,antenna height"
    ]
    lines += [
        f"{s.name},{s.lon:.10f},{s.lat:.10f},{s.height},{s.start} UTC,{s.end} UTC,"
        f"{'FIX' if s.fixed else 'FLOAT'},0.012,{s.records}.0,{POLE}"
        for s in shots
    ]
    return "\n".join(lines) + "\n"


def _dms(degrees):
    minutes, seconds = divmod(round(degrees * 3600, 6), 60)
    return int(minutes // 60), int(minutes % 60), seconds


def nivel(shots):
    lines = [
        "Název;Zem. šířka;Zem. délka;H;Ant H;HRMS;VRMS;PDOP;Status;StartLokální čas;EndLokální čas"
    ]
    for s in shots:
        angles = ("{} {:02} {:09.6f}".format(*_dms(angle)) for angle in (s.lat, s.lon))
        times = (f"{t + timedelta(hours=2)}.0" for t in (s.start, s.end))
        lines.append(
            f"{s.name};{';'.join(angles)};{s.height};{POLE};0,012;0,015;{s.pdop};"
            f"{'FIXED' if s.fixed else 'FLOAT'};{';'.join(times)}"
        )
    return "\n".join(lines) + "\n"


def rw5(shots):
    lines = [
        "JB,NMTEST,DT05-20-2026,TM09:00:00",
        "MO,AD0,UN1,SF1.00000000,EC0,EO0.0,AU0",
        "--Equipment: Maker, R1",
        "BP,PN900,LA50.000000,LN14.000000,EL250.0000,AG0.0000,--",
        f"LS,HR{POLE:.4f}",
    ]
    for s in shots:
        lat, lon = (f"{d}.{m:02}{sec * 1e6:08.0f}" for d, m, sec in map(_dms, (s.lat, s.lon)))
        (week, start), (last_week, end) = gps_week(s.start), gps_week(s.end)
        lines.append(f"GPS,PN{s.name},LA{lat},LN{lon},EL{s.height + POLE:.4f},--mezník")
        if s.grid:
            lines.append("--GS,PN{0},N {2:.4f},E {1:.4f},EL{3:.4f},--".format(s.name, *s.grid))
        lines += [
            f"--GT,PN{s.name},SW{week:.0f},ST{start * 1e3:.0f},EW{last_week:.0f},ET{end * 1e3:.0f}",
            f"--Valid Readings: {s.records} of {s.records}",
            f"--HRMS:0.012, VRMS:0.015, STATUS:{'FIXED' if s.fixed else 'FLOAT'}, SATS:17, "
            f"PDOP:{s.pdop:.3f}, HDOP:0.800",
        ]
    return "\n".join(lines) + "\n"


def _tags(**values):
    return "".join(f"<{name}>{value}</{name}>" for name, value in values.items())


def jobxml(shots):
    """The base's antenna stands 0.3 m over its mark."""
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<JOBFile jobName="TEST" product="Controller" productVersion="1"><FieldBook>',
        f"<PointRecord>{_tags(Name='B', Method='FromBase', SurveyMethod='KeyedIn')}"
        f"<WGS84>{_tags(Latitude=50.1, Longitude=14.4, Height=250)}</WGS84></PointRecord>",
        f'<AntennaRecord ID="a0">{_tags(ReducedHeight=0.3)}</AntennaRecord>',
        f'<ReferenceRecord ID="r">{_tags(PointName="B", AntennaID="a0")}</ReferenceRecord>',
        f'<AntennaRecord ID="a1">{_tags(ReducedHeight=POLE)}</AntennaRecord>',
    ]
    for s in shots:
        ends = zip(geocentric(s.lat, s.lon, s.height + POLE), geocentric(50.1, 14.4, 250.3), "XYZ")
        times = {
            name: _tags(GPSWeek=int(gps_week(time)[0]), Seconds=gps_week(time)[1])
            for name, time in (("StartTime", s.start), ("EndTime", s.end))
        }
        record = _tags(
            Name=s.name,
            Code="mezník",
            SurveyMethod="NetworkFix" if s.fixed else "Float",
            Deleted="false",
            ECEFDeltas=_tags(**{f"Delta{axis}": f"{to - at:.5f}" for to, at, axis in ends}),
            ReferenceRecordID="r",
            RTK_Base="B",
            AntennaID="a1",
            ComputedGrid=_tags(**dict(zip(("East", "North", "Elevation"), s.grid))),
            Precision=_tags(Horizontal=0.012, Vertical=0.015),
            QualityControl1=_tags(PDOP=s.pdop, NumberOfPositionsUsed=s.records, **times),
        )
        lines.append(f"<PointRecord>{record}</PointRecord>")
    return "\n".join([*lines, "</FieldBook></JOBFile>\n"])


def trimble_protocol(shots):
    lines = [
        "PROTOKOL GNSS (RTK) MERENI",
        " Datum:   20.05.2026",
        "  Cislo bodu   Y   X   Z   Presnost   PDOP   Sit*   Pocet  Antena   Datum  Zacatek Doba",
        "-" * 90,
    ]
    for s in shots:
        y, x, h = (abs(value) for value in s.grid or (742_000, 1_044_000, 255))
        lines.append(
            f"{'' if s.fixed else '! NoFix ! '}{s.name:>10} {y:12.3f} {x:13.3f} {h:9.3f}  0.012 "
            f"0.015 {s.pdop:5.2f}  1 VRS    17   {POLE:.2f}  SZ  "
            f"{s.start + timedelta(hours=2):%d.%m   %H:%M}   {s.seconds}   Kontrolni   mezník"
        )
    legend = [" * Bod meren na: 1 VRS", " Body oznacene ! NoFix ! nebyly fixovany"]
    return "\n".join([*lines, "-" * 90, *legend]) + "\n"


def sentence(body):
    return f"${body}*{reduce(xor, body.encode()):02X}"


def nmea(shots):
    lines = []
    for s in shots:
        lat, lon = (f"{int(angle)}{angle % 1 * 60:011.8f}" for angle in (s.lat, s.lon))
        time, place = f"{s.start:%H%M%S}.00", f"{lat},N,0{lon},E"
        lines += [
            f"GNGGA,{time},{place},{4 if s.fixed else 5},17,0.8,{s.height - 45:.3f},M,45,M,1,0001",
            f"GNRMC,{time},A,{place},0.0,0.0,{s.start:%d%m%y},,,R",
            f"GNGSA,A,3,{',' * 12}{s.pdop},0.8,1.2",
            f"GNGST,{time},0.1,,,,0.0072,0.0096,0.015",
        ]
    return "\n".join(map(sentence, lines)) + "\n"


def rtklib(shots):
    lines = [
        "% (lat/lon/height=WGS84/ellipsoidal,Q=1:fix,2:float)",
        "%  GPST  latitude(deg) longitude(deg)  height(m)   Q  ns   sdn(m)   sde(m)   sdu(m) ratio",
    ]
    lines += [
        f"{s.start + timedelta(seconds=18):%Y/%m/%d %H:%M:%S}.000 {s.lat:14.9f} {s.lon:14.9f} "
        f"{s.height:10.4f}   {1 if s.fixed else 2}  17   0.0072   0.0096   0.0150   99.9"
        for s in shots
    ]
    return "\n".join(lines) + "\n"


WRITERS = (emlid, reachview, nivel, rw5, jobxml, trimble_protocol, nmea, rtklib)
