"""Longitudes and latitudes in degrees, minutes and seconds, or with a hemisphere's letter."""

from __future__ import annotations

import re

from ..reading.numbers import plain_digits

_PART = r"[0-9]{1,3}(?:[.,][0-9]+)?"
_ANGLE = re.compile(
    rf"(?P<before>[NSEWOLСЮВЗ]?) ?(?P<sign>[+-]?)(?P<degrees>{_PART})"
    rf"(?:(?: ?[°º˚d:-] ?| )(?P<minutes>{_PART})(?:(?: ?['′’´m:-] ?| )(?P<seconds>{_PART}))?)?"
    r" ?(?P<mark>[°º˚'′’´\"″”]{0,2}) ?(?P<after>[NSEWOLZСЮВЗ]?)(?:\. ?[ШД]\.?|(?<=[NZ])B|(?<=[OW])L)?",
    re.IGNORECASE,
)
# For longitudes and for latitudes. O is oeste or ouest, unless a guess makes it Ost. L is leste, and Z is zuid.
SIGNS = (
    {"": 1, "E": 1, "L": 1, "В": 1, "W": -1, "O": -1, "З": -1},
    {"": 1, "N": 1, "С": 1, "S": -1, "Z": -1, "Ю": -1},
)


def angle_in(cell: str, position: int) -> float | None:
    """The degrees of a longitude (`position` 0) or a latitude (1). A bare number is not recognised as an angle.

    >>> angle_in("3°30'36\\" O", 0), angle_in("S 12 15,0", 1), angle_in("12.5 N", 0)
    (-3.51, -12.25, None)
    """
    found = _ANGLE.fullmatch(" ".join(plain_digits(cell).split())) if len(cell) < 50 else None
    if found is None:
        return None
    letter = (found["before"] + found["after"]).upper()
    parts = [float(part.replace(",", ".")) for part in found.group("degrees", "minutes", "seconds") if part]
    is_angle = len(parts) > 1 or letter or found["mark"][:1] in ("°", "º", "˚")
    is_sound = all(part <= 60 for part in parts[1:])  # 60 is 59.9, rounded up.
    sign = SIGNS[position].get(letter)
    # Without a letter, 12-5-24 is a date.
    is_angle = is_angle and (letter or "-" not in found[0][1:])
    if not is_angle or not is_sound or sign is None or not all(part.is_integer() for part in parts[:-1]):
        return None
    if found["sign"] == "-":
        if letter and sign > 0:
            return None
        sign = -1
    return sign * sum(part / 60**power for power, part in enumerate(parts))


def signed_number_in(cell: str, position: int) -> float | None:
    """A number of any size with a hemisphere's letter, such as a receiver's 4807.038N."""
    found = re.fullmatch(r"([0-9]{3,7}(?:\.[0-9]+)?) ?([NSEW])", cell)
    sign = SIGNS[position].get(found[2]) if found else None
    return sign * float(found[1]) if found and sign else None
