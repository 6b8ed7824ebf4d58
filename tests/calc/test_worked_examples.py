import pytest
from worked import WORKED, run

import calc


@pytest.mark.parametrize("id", WORKED)
def test_gives_the_expected_values(id):
    case = WORKED[id]
    if "refuse" in case:
        with pytest.raises(calc.Refused) as refusal:
            run(id)
        assert refusal.value.key == case["refuse"]
        assert "{" not in "".join(refusal.value.faults[0].message)
        return
    result = run(id)
    for key, want in case.get("expect", {}).items():
        if isinstance(want["value"], str | bool):
            assert result.value(key) == want["value"], key
        else:
            tolerance = max(want.get("abs", 0), want.get("rel", 0) * abs(want["value"]))
            assert abs(result.value(key, want["unit"]) - want["value"]) <= tolerance, key
    assert {key: result.verdict(key) for key in case.get("checks", {})} == case.get("checks", {})
