"""Where a value or an equation comes from."""

from dataclasses import dataclass

from shiguchi.core.text import Text, _


@dataclass(frozen=True, slots=True)
class Source:
    key: str
    name: Text
    reference: str = ""

    def at(self, place: str | Text) -> Text:
        """A citation of one section or table."""
        return _("{source}, {place}", source=self.name, place=place)


NAKATA_2014 = Source("nakata-2014", _("Nakata 2014"), "中田欣作「各種木ダボによるスギ厚板の2面せん断性能」")
CLT_REPORT_2020 = Source(
    "clt-joint-report-2020",
    _("CLT joint report 2020"),
    "木構造振興・日本CLT協会「中大規模木造に用いるCLTパネル工法用接合部の開発、規格化の検討事業報告書」令和2年3月",
)
KANAWA_2010 = Source(
    "kanawa-evaluation-2010",
    _("Kanawa evaluation 2010"),
    "木を活かす建築推進協議会「耐力要素の強度性能評価書 幅150mm 金輪継ぎ(引張)」"
    "平成22年3月版(実験: 京都大学)",
)
OWN_RULE = Source("shiguchi", _("Shiguchi's own rule"))

PUBLICATIONS = {source.key: source for source in (NAKATA_2014, CLT_REPORT_2020, KANAWA_2010)}
