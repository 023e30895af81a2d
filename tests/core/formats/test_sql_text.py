"""Pieces of SQL."""

import sqlite3

from krovak_toolbox.core.formats.sql_text import check_clauses, sql_literal


def test_any_text_comes_back_from_its_literal():
    text = 'it\'s "ř"; --'
    assert sqlite3.connect(":memory:").execute(f"SELECT {sql_literal(text)}").fetchone() == (text,)


def test_checks_are_found_outside_names_texts_and_comments():
    checks = ["check(a IN ('it''s )', 'b'))", 'CHECK ((a > 0) OR "b)" < 1)']
    definition = f"""CREATE TABLE t ("check" TEXT DEFAULT 'check (', a {checks[0]}, -- check (x)
        [check (] INT, checked INT /* check (y) */, CONSTRAINT c {checks[1]})"""
    assert check_clauses(definition) == checks
