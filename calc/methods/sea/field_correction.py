"""Correcting a calculated value by field records (supplement 14)."""

from calc.kit import Given, Number, Q, Rows, Sheet, erratum, lift, method, total
from calc.methods.sources import P_58_76


class Record(Given):
    measured = Number()
    computed = Number()


class Inputs(Given):
    records = Rows(Record)
    design = Number()
    n_storms = Number(default=lambda given: lift(len(given.records)), ge=1, whole=True)


@method("sea.field_correction", P_58_76, "suppl. 14", results=("corrected",), checks=("storms",))
def field_correction(s: Sheet, given: Inputs) -> None:
    deviations = [
        s.step("deviation", row.computed / row.measured - 1, "%") for row in s.rows("record_rows", given.records)
    ]
    bias = s.step("bias", total(deviations) / len(deviations), "%", "suppl. 14")
    counts = abs(bias) >= Q(10, "%")
    delta = s.step("delta", bias if counts else 0, "", "suppl. 14", because=counts)
    if delta < 1:
        s.step("corrected_guide", given.design * (1 - delta), "", "suppl. 14")
    s.step("corrected", given.design / (1 + delta), "", "suppl. 14", mark=erratum("divide"))
    s.check("storms", given.n_storms >= 10, "suppl. 14")
