"""The factors that every check of strength and stability shares."""

from calc.kit import Choice, Given, Mark, Number, Sheet, Var, lift, restored

RELIABILITY = {"I": 1.25, "II": 1.2, "III": 1.15, "IV": 1.1}


class Safety(Given):
    structure_class = Choice(*RELIABILITY)
    n_f = Number(default=1.25, clause="app. 1")
    m_c = Number(default=1.15, clause="app. 1")
    n_c = Number(default=1, clause="app. 1")
    k_n = Number(need="override")


class StagedSafety(Safety):
    stage = Choice("service", "construction", default="service")
    n_c = Number(default=lambda given: lift(1 if given.stage == "service" else 0.95), clause="app. 1")


class DeepSlipSafety(StagedSafety):
    m_d = Number(default=lambda given: lift(0.85 if given.stage == "service" else 0.8), clause="app. 1")


def reliability(s: Sheet, given: Safety) -> Var:
    grade = given.structure_class
    recalled = restored("class_two") if grade == "II" else None
    return s.step("k_n", RELIABILITY[grade], "", "app. 1", because=grade, mark=recalled)


def required_margin(
    s: Sheet, key: str, given: Safety, k_n: Var, m_d: Var, clause: str, n_c: Var | None = None, mark: Mark | None = None
) -> Var:
    return s.step(key, (n_c or given.n_c) * given.n_f * m_d * k_n / given.m_c, "", clause, mark=mark)
