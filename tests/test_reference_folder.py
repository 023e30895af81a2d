"""The reference data are found through KROVAK_REFERENCE."""

import pytest

import host


def test_the_variable_names_the_folder(monkeypatch, tmp_path):
    monkeypatch.setenv("KROVAK_REFERENCE", str(tmp_path))
    assert host.reference_folder() == tmp_path


def test_a_relative_path_starts_at_the_root(monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("KROVAK_REFERENCE", "examples")
    assert host.reference_folder() == host.ROOT / "examples"


def test_a_folder_that_does_not_exist_is_an_error(monkeypatch, tmp_path):
    monkeypatch.setenv("KROVAK_REFERENCE", str(tmp_path / "mistyped"))
    with pytest.raises(FileNotFoundError, match=r"KROVAK_REFERENCE names .*mistyped"):
        host.reference_folder()


def test_without_the_variable_the_data_may_be_absent(monkeypatch, tmp_path):
    monkeypatch.delenv("KROVAK_REFERENCE", raising=False)
    monkeypatch.setattr(host, "_SIBLING", tmp_path)
    assert host.reference_folder() == tmp_path / "reference"
