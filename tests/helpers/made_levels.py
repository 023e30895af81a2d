"""Made-up runs as each kind of level would write them.

A set-up is (back point, back reading, fore point, fore reading, distance of either sight), and may
go on with an intermediate point and its reading.
"""

RUN = [("A", 1.5, "1", 1.2, 20.0, "S", 0.7), ("1", 1.4, "2", 0.9, 30.0), ("2", 1.0, "B", 1.3, 50.0)]


def word(index, value, width=8):
    if isinstance(value, str):
        return f"{index:.<6}+{value:0>{width}}"
    return f"{index:.<4}08{round(value * 1e5):+0{width + 1}d}"


def gsi(setups=RUN, start=100.0, end=None, order="BF", width=8):
    """`order` may name two orders, which then alternate: "BFFB FBBF"."""
    orders, height, length = order.split(), start, 0
    method = len(orders[0]) // 2 + 2 * (len(orders) - 1)
    lines = [[word("410001", f"?......{method}", width)]]

    def add(point, *values):
        lines.append([word(index, value, width) for index, value in (("110002", point), *values)])

    add(setups[0][0], ("83", start))
    for at, (back, behind, fore, ahead, distance, *side) in enumerate(setups):
        left = {"B": ["331", "335"], "F": ["332", "336"]}
        for letter in orders[at % len(orders)]:
            index = left[letter].pop(0)
            point, reading = (back, behind) if letter == "B" else (fore, ahead)
            add(point, ("32", distance), (index, reading))
            if side and index == "331":
                add(side[0], ("32", 9.0), ("333", side[1]))
                add(side[0], ("83", height + behind - side[1]))
        height, length = height + behind - ahead, length + 2 * distance
        add(fore, ("573", 0.0), ("574", length), ("83", height))
    if end is not None:
        closing = [word("513", height, width), word("514", end, width)]
        lines.append([word("505", height - end, width), "508...+Rychlé uzavření", *closing])
    return ["*" * (width == 16) + " ".join(words) + " " for words in lines]


def dini(setups=RUN, start=100.0, end=None, order="BF", label="7", m5=True):
    records, height = [(f"Start-Line{order:>11}  {label:>4}", [])], start

    def add(point, *values):
        records.append((f"{point:>8}     12:00:001 {label:>4}", values))

    add(setups[0][0], ("Z", start))
    for back, behind, fore, ahead, distance, *side in setups:
        for at, letter in enumerate(order):
            point, name, reading = (back, "Rb", behind) if letter == "B" else (fore, "Rf", ahead)
            add(point, (name, reading), ("HD", distance))
            if side and not at:
                add(side[0], ("Rz", side[1]), ("HD", 9), ("Z", height + behind - side[1]))
        height += behind - ahead
        add(fore, ("Z", height))
    if end is not None:
        add(fore, ("Sh", height - start), ("dz", end - height), ("Z", end))
        add(fore, ("Db", 1), ("Df", 1), ("Z", height))
    records.append((f"{'End-Line':23}{label:>4}", []))
    lines = []
    for address, (text, values) in enumerate(records, 1):
        cells = [f"{name:2} {value:14.5f}" + " m   " * m5 for name, value in values]
        if m5:
            fields = "|".join([*cells, *[" " * 22] * (3 - len(cells))])
            lines.append(f"For M5|Adr {address:5}|{'KD1' if values else 'TO '} {text}|{fields}| ")
        else:
            lines.append(f"{address:7} {text} {' '.join(cells)}")
    return lines
