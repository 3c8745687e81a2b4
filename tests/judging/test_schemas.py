import polars as pl
import pytest
from pandera.errors import SchemaError

import compliance


def accepts(schema, frame):
    try:
        schema.validate(frame)
    except SchemaError:
        return False
    return True


def test_a_schema_accepts_a_rules_rows_exactly_when_all_pass(demo):
    report = compliance.check(demo / "hj642-faults.xlsx", "hj642")
    refused = set()
    for rule in (entry["id"] for entry in report.to_dict()["rules"]):
        schema, rows = compliance.schema("hj642", rule), report.measures(rule)
        all_pass = (rows["outcome"] == "pass").all()
        assert accepts(schema, rows) == accepts(schema, rows.drop("outcome")) == all_pass, rule
        assert accepts(schema, rows.filter(outcome="pass")), rule
        refused |= set() if all_pass else {rule}
    assert {"ccv.recovery", "blank.level", "holding.time", "result.value"} <= refused


@pytest.mark.parametrize(
    ("value", "accepted"),
    [(80, True), (120, True), (79.9, False), (120.1, False), (None, False), (float("nan"), False)],
)
def test_another_tool_can_gate_its_own_frame(value, accepted):
    frame = pl.DataFrame({"value": [100, value]}, schema={"value": pl.Float64})
    assert accepts(compliance.schema("hj642", "ccv.recovery"), frame) == accepted


def test_a_limit_is_in_the_unit_that_the_standard_writes():
    schema = compliance.schema("tvoc-cryo", "holding.time")
    assert accepts(schema, pl.DataFrame({"case": ["bag", ""], "value": [8.0, 20.0]}))
    assert not accepts(schema, pl.DataFrame({"case": ["bag"], "value": [8.1]}))
    assert not accepts(schema, pl.DataFrame({"case": ["jar"], "value": [1.0]}))


def test_printing_a_schema_shows_the_criteria():
    printed = str(compliance.schema("hj642", "tune.abundance"))
    assert "m/z 96: of_95 ≥ 5 % (clause 8.2.1)" in printed
    assert "m/z 173: of_174 < 2 % (clause 8.2.1)" in printed


def test_an_unknown_rule_is_a_usage_error():
    with pytest.raises(compliance.UsageError, match=r"ccv\.recovery"):
        compliance.schema("hj642", "ccv.recover")
