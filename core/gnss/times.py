"""The clocks of rover files. Every instant knows its offset from UTC."""

from __future__ import annotations

from datetime import datetime, timedelta, timezone

UTC = timezone.utc
NO_DATE = datetime(1900, 1, 1, tzinfo=UTC)  # the first day of a track that has times of day only

_GPS_START = datetime(1980, 1, 6, tzinfo=UTC)
# How many seconds GPS time is ahead of UTC, and since when (IERS Bulletin C).
_LEAPS = [
    (datetime(year, month, 1, tzinfo=UTC), timedelta(seconds=seconds))
    for year, month, seconds in (
        (2017, 1, 18),
        (2015, 7, 17),
        (2012, 7, 16),
        (2009, 1, 15),
        (2006, 1, 14),
        (1999, 1, 13),
    )
]


def from_gps_clock(reading: datetime) -> datetime:
    """Turn GPS time into UTC, by taking off the leap seconds of its day."""
    return reading - next((by for since, by in _LEAPS if reading - by >= since), _LEAPS[-1][1])


def week_clock(week: float, seconds: float) -> datetime:
    """Return what a clock that counts GPS weeks reads."""
    return _GPS_START + timedelta(weeks=week, seconds=seconds)


def from_civil_clock(reading: datetime) -> datetime:
    """Give a reading the offset of Czech and Slovak civil time.

    Windows gives Python no zone rules, so the EU's stand here.
    """
    spring, autumn = (datetime(reading.year, month, 31, 3) for month in (3, 10))
    start, end = (day - timedelta(days=day.isoweekday() % 7) for day in (spring, autumn))
    return reading.replace(tzinfo=timezone(timedelta(hours=2 if start <= reading < end else 1)))


def is_dated(instant: datetime) -> bool:
    """Return whether the instant has a real date, and not only a time of day."""
    return instant >= _GPS_START


def iso_text(instant: datetime | None) -> str | None:
    """Write an instant in ISO 8601 with its offset, and without the date if it has none."""
    if instant is None:
        return None
    text = instant.isoformat(timespec="milliseconds" if instant.microsecond else "seconds")
    return text if is_dated(instant) else text.partition("T")[2]
