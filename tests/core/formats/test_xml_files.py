import pytest

from krovak_toolbox.core.errors import KrovakError
from krovak_toolbox.core.formats.xml_files import (
    WHOLE,
    leaves,
    looks_like_xml,
    read_xml,
    stream_xml,
)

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


@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "cp1250"])
@pytest.mark.parametrize("size", [4, 5, 7, 1000])
def test_a_stream_keeps_only_what_is_named_wherever_its_chunks_end(codec, size):
    text = (
        '\n\n<r v="1"><x><g:b n="1"><c>a  \n ř<d>no</d>ž</c><e><c>no</c></e></g:b></x>\n'
        '<b n="no"><b n="2"/></b><c>no</c></r>\r\n\0\0\x1a'
    )
    content = text.encode(codec)
    chunks = (content[at : at + size] for at in range(0, len(content), size))
    root, first, second = stream_xml(
        chunks, "a.xml", {"b": leaves("c")}, lambda _, a: a["n"] != "no"
    )
    assert (root.name, root.attributes, root.children) == ("r", {"v": "1"}, [])
    assert [(c.name, c.text, c.children) for c in first.children] == [("c", "a  \n řž", [])]
    assert (first.line, second.line, second.attributes) == (3, 5, {"n": "2"})


@pytest.mark.parametrize("declared", ["no-such", "hex", "rot13"])
def test_an_unknown_declared_encoding_is_passed_over(declared):
    content = f'<?xml version="1.0" encoding="{declared}"?><a>šž</a>'.encode("cp1250")
    assert read_xml(content, "a.xml").text == "šž"


def test_what_is_passed_over_must_be_sound_too():
    for text, cause in (("<a>" * 200, "too deep"), ("<a><b/><c></a>", "damaged")):
        with pytest.raises(KrovakError, match=cause):
            list(stream_xml([text.encode()], "a.xml", leaves("b")))


def test_a_flattened_element_has_the_texts_of_its_leaves():
    content = b"<r><a><f><g>\n<x:b> 1 </x:b><c/></g><d>2</d></f><e>3</e></a><a><f/></a></r>"
    _, first, second = stream_xml([content], "a.xml", {"a": WHOLE}, flattened={"f"})
    found = [(child.attributes, child.text, child.children) for child in first.children]
    assert found == [({"b": "1", "d": "2"}, "", []), ({}, "3", [])]
    assert second.first("f").attributes == {}
