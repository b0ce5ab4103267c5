from dataclasses import replace
from datetime import date

from PySide6.QtWidgets import QLineEdit

from tests.plan.cases import advised


def open_plan(user, name, target):
    user.load(advised(name, target).colony)
    user.document.set("plan.target", target)
    user.go("plan")


def test_a_hold_is_overruled_only_with_a_reason_and_can_be_heeded_again(user):
    open_plan(user, "die-off", 250)
    assert user.page.answer.headline.text().startswith("Take no animals for now")

    def explain(dialog):
        user.button("OK", dialog).click()
        assert "Write why" in user.texts(dialog)
        dialog.findChild(QLineEdit).setText("Mange")
        user.button("OK", dialog).click()

    with user.answering(explain):
        user.click("Overrule the signal…")
    assert "“Falling counts” is overruled: “Mange”" in user.texts()
    assert user.page.reading.items[0].rows[0][-1] > 0
    user.click("Heed the signals again")
    assert user.page.answer.headline.text().startswith("Take no animals for now")
    user.go("census")
    assert "more than the culls explain" in user.texts()


def test_a_step_can_be_marked_as_a_new_way_of_counting(user):
    open_plan(user, "new-method", 550)
    assert "jumped from 400 to 555" in user.texts()
    user.click("Counting changed in 2024")
    assert user.document.case.series.new_methods == (2024,)
    assert "jumped" not in user.texts()


def test_two_cautions_show_and_the_rest_fold_away(user, set_today):
    set_today(date(2030, 1, 1))
    open_plan(user, "few-males", 10)
    cautions = user.page.reading.cautions
    assert [text in user.texts() for text in cautions] == [True] * 2 + [False] * len(cautions[2:])
    user.click(f"{len(cautions) - 2} more cautions")
    assert all(text in user.texts() for text in cautions)


def test_the_recommended_quotas_show_before_the_alternatives_and_do_not_change(user):
    user.load(replace(advised("healthy", 370).colony, name="Staged"))
    user.go("plan")
    shown, show = [], user.page.exhibits.show_exhibits
    user.page.exhibits.show_exhibits = lambda *given: (shown.append(given[1]), show(*given))
    user.document.set("plan.target", 370)
    user.settle()
    first, whole = ({item.key: item for e in shown[n] for item in e.items} for n in (-2, -1))
    assert first["quotas"] == whole["quotas"]
    assert len(first["options"].rows) < len(whole["options"].rows)
