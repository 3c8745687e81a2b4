"""A .zip that is dropped on the page is read like a folder."""

from tests.readers.test_zip_files import TABLE, packed
from tests.web.conftest import Visitor


def test_its_files_stay_on_disk_for_the_page_to_show(tmp_path):
    visitor = Visitor(tmp_path)
    report = visitor.drop(
        {"送检.zip": packed({"报告/土壤.csv": TABLE.format("S1")})}, standard="hj642"
    )
    (file,) = visitor.tables(report).inputs
    assert (file.name, file.path.read_text("utf-8")) == ("报告/土壤.csv", TABLE.format("S1"))
