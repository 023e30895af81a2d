"""Small DXF files from codes and values that spaces part."""


def drawing(entities, encoding="cp1250", end="\r\n", **sections):
    parts = (f"0 SECTION 2 {name} {text} 0 ENDSEC" for name, text in sections.items())
    words = f"{' '.join(parts)} 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF".split()
    return "".join(word + end for word in words).encode(encoding)


def groups_of(content, kind):
    """The codes and values of all records of a kind. Numbers are floats."""
    lines, found, is_wanted = content.decode("latin-1").splitlines(), [], False
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        if code in (0, 9):
            is_wanted = value.strip() == kind
        elif is_wanted:
            is_number = 10 <= code < 100 or 110 <= code < 240 or code > 1009
            found.append((code, float(value) if is_number else value))
    return found
