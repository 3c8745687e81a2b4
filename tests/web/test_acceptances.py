"""An acceptance holds for the finding that the reviewer saw, and for no other."""

import re

import pytest
import yaml

HEADER = "run,type,analyzed_at,collected_at,storage_temperature,compound,result\n"
SIGNED = {"reason": "Kept on ice", "name": "QM"}


def batch(*temperatures, day=16):
    """One sample for each temperature. HJ 642 allows 4 °C."""
    rows = (
        f"S{n},sample,2025-06-{day} 1{n}:00,2025-06-{day - 1} 09:00,{degrees},苯,ND\n"
        for n, degrees in enumerate(temperatures, 1)
    )
    return (HEADER + "".join(rows)).encode()


def keys(visitor, report):
    """Of the open findings about temperature, by run."""
    return {
        run: key
        for key, run in re.findall(
            r'"key" value="(\w+)"> (S\d) .*°C', visitor.get(report + "findings").text
        )
    }


def accepted(visitor, report):
    findings = visitor.checked(report)["findings"]
    return {
        each["run"]: each["waived"] for each in findings if each["rule"] == "storage.temperature"
    }


def test_several_are_accepted_at_once_and_no_form_can_touch_another_finding(visitor):
    report = visitor.drop({"a.csv": batch(9, 12, 15)}, standard="hj642")
    key, old_tab = keys(visitor, report), visitor.hidden(report + "sign")
    for _ in range(2):
        visitor.post(report + "accept", data=SIGNED | {"key": [key["S1"], key["S2"]]})
    saved = yaml.safe_load(visitor.get(report + "waivers").data)
    seen = [(each["run"], float(each["value"]), each["analyzed_at"]) for each in saved["waivers"]]
    assert saved["format"] == 2
    assert seen == [("S1", 9, "2025-06-16 11:00:00"), ("S2", 12, "2025-06-16 12:00:00")]

    for _ in range(2):
        visitor.post(report + "withdraw/" + key["S1"])
    assert accepted(visitor, report) == {"S1": False, "S2": True, "S3": False}
    stale = visitor.post(report + "download", data=old_tab | {"format": "docx"})
    assert stale.status_code == 409 and "another tab" in stale.text
    assert visitor.post(report + "accept", data=SIGNED | {"key": "gone"}).status_code == 409


@pytest.mark.thorough
def test_acceptances_outlast_a_mended_file_and_not_the_batch(visitor):
    report = visitor.drop({"a.csv": batch(9, 12, 15)}, standard="hj642")
    visitor.post(report + "accept", data=SIGNED | {"key": list(keys(visitor, report).values())})
    saved = visitor.get(report + "waivers").data

    mended = visitor.drop({"a (2).csv": batch(9, 3, 51)})
    assert accepted(visitor, mended) == {"S1": True, "S3": False}
    words = visitor.read(mended + "sign")
    assert re.search(r"S2 \(12, .*?\) Settled", words) and re.search(r"S3 .*?\) Does not", words)

    later = visitor.drop({"a.csv": batch(9, 12, 15, day=23)})
    assert not any(accepted(visitor, later).values())
    assert "Accepted findings" not in visitor.read(later + "sign")

    in_folder = {
        "june/a.csv": batch(9, 12, 15),
        "june/review/w.yaml": saved,
        "june/b.yaml": b"a: [",
    }
    visitor.reports._reports.clear()  # As after a restart.
    assert all(accepted(visitor, visitor.drop(in_folder)).values())
