import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.xml_files import looks_like_xml, read_xml

TEXT = '\n<?xml version="1.0" encoding="utf-8"?>\n<g:a xmlns:g="u">\n<b n="ř"> 1 <c/>2</b></g:a>'


@pytest.mark.parametrize("codec", ["utf-8", "utf-8-sig", "utf-16", "cp1250"])
def test_a_file_reads_the_same_however_it_was_saved(codec):
    content = TEXT.encode(codec)
    root = read_xml(content, "a.xml")
    found = root.first("b")
    assert looks_like_xml(content)
    assert (root.name, found.attributes, found.text, found.line) == ("a", {"n": "ř"}, "1 2", 4)
    assert list(root.below("c")) == [root.first("b", "c")]


def test_the_declared_code_page_serves():
    content = '<?xml version="1.0" encoding="iso-8859-2"?><a>šž</a>'.encode("iso8859-2")
    assert read_xml(content, "a.xml").text == "šž"


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('<!DOCTYPE a [\n<!ENTITY e "x">]><a>&e;</a>', "line 2: XML entities"),
        ('<!DOCTYPE a SYSTEM "a.dtd"><a>&e;</a>', "line 1: XML entities"),
        ("<a>\n<b>", "line 2: The XML is damaged"),
        ("", "damaged"),
        ("<a>" * 200, "too deep"),
    ],
)
def test_what_cannot_be_read_is_named(text, cause):
    with pytest.raises(KrovakError, match=cause):
        read_xml(text.encode(), "a.xml")
