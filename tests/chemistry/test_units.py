import pytest

from compliance.chemistry.units import MolarMassNeeded, UnitError, conversion


@pytest.mark.parametrize(
    ("unit", "target", "value", "expected"),
    [
        ("mg/Kg", "µg/kg", 0.19, 190),
        ("UG/L", "ng/mL", 3, 3),
        ("㎍/Ｌ", "mg/L", 500, 0.5),
        ("μg·kg-1", "ng/g", 7, 7),
        ("mg/m3", "µg/m³", 2, 2000),
        ("ppbv", "nmol/mol", 4, 4),
        ("ppm", "ppbv", 1, 1000),
        ("ppb", "µg/L", 5, 5),
        ("ppb", "mg/kg", 5, 0.005),
        ("mg/L", "ppb", 1, 1000),
        ("K", "℃", 277.15, 4),
        ("s", "min", 90, 1.5),
    ],
)
def test_spellings_convert(unit, target, value, expected):
    assert conversion(unit, target)(value) == pytest.approx(expected)


@pytest.mark.parametrize("molar_volume", [22.4, 24.5])
def test_a_mole_fraction_needs_molar_mass_and_volume(molar_volume):
    expected = 10 * 78.11 / molar_volume
    assert conversion("ppbv", "µg/m³", 78.11, molar_volume)(10) == pytest.approx(expected)
    assert conversion("mg/m³", "ppbv", 78.11, molar_volume)(expected / 1000) == pytest.approx(10)
    with pytest.raises(MolarMassNeeded):
        conversion("ppbv", "µg/m³")


@pytest.mark.parametrize(
    ("unit", "target"), [("mg/m³", "µg/L"), ("µg/L", "µg/kg"), ("ppbv", "µg/kg"), ("µg/L", "ppbv")]
)
def test_media_never_convert(unit, target):
    with pytest.raises(UnitError) as refusal:
        conversion(unit, target, 78.11, 22.4)
    assert refusal.value.message.key == "chemistry.wrong_medium"


@pytest.mark.parametrize("unit", ["9**9**9", "furlong", "g/", "nan", "__import__('os')"])
def test_anything_else_is_unknown(unit):
    with pytest.raises(UnitError) as refusal:
        conversion(unit, "g")
    assert refusal.value.message.key == "chemistry.unknown_unit"
