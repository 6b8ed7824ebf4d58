"""The design documents that the methods implement."""

from calc.kit import Source, Text

P_58_76 = Source(
    Text("P 58-76", "П 58-76"),
    Text(
        "Guide to loads and actions on hydraulic structures from waves, ice and ships (to SNiP II-57-75)",
        "Руководство по определению нагрузок и воздействий на гидротехнические сооружения "
        "(волновых, ледовых и от судов) к СНиП II-57-75",
    ),
    Text(
        "Superseded: SNiP II-57-75 was replaced by SNiP 2.06.04-82*, and that by SP 38.13330.",
        "Редакция заменена: взамен СНиП II-57-75 введён СНиП 2.06.04-82*, затем СП 38.13330.",
    ),
)
RD_31_31_05 = Source(
    Text("RD 31.31.05-79", "РД 31.31.05-79"),
    Text(
        "Guide to the design of deep-water quays of anchored caissons",
        "Руководство по проектированию глубоководных причальных сооружений из заанкерованных массивов-гигантов",
    ),
    Text(
        "The 1979 edition. It rests on codes of that time; confirm that it may be used for this project.",
        "Редакция 1979 г. Опирается на нормы того времени; допустимость применения в проекте следует подтвердить.",
    ),
)
HOUSING_GUIDE = Source(
    Text("Housing foundations guide", "Указания по фундаментам жилых зданий"),
    Text(
        "Guidelines for the foundations of 5-9 storey housing (to SNiP II-15-74 and SNiP II-17-77)",
        "Методические указания по проектированию фундаментов 5-9-этажных жилых зданий "
        "(к СНиП II-15-74 и СНиП II-17-77)",
    ),
    Text(
        "Superseded: SNiP II-15-74 and SNiP II-17-77 have been replaced by SP 22.13330 and SP 24.13330.",
        "Редакция заменена: взамен СНиП II-15-74 и СНиП II-17-77 действуют СП 22.13330 и СП 24.13330.",
    ),
)
LOESS_GUIDE = Source(
    Text("Collapsible soil guide", "Пособие по сваям в просадочных грунтах"),
    Text(
        "Teaching guide on piles in collapsible soil (to SP 24.13330)",
        "Учебное пособие по расчёту свай в просадочных грунтах (к СП 24.13330)",
    ),
    Text(
        "A teaching guide, not a code. Check its tables, from SP 24.13330.2011, against the edition in force.",
        "Учебное, а не нормативное издание. Таблицы из СП 24.13330.2011 следует сверить с действующей редакцией.",
    ),
)
GOST_R_56297 = Source(
    Text("GOST R 56297-2014", "ГОСТ Р 56297-2014"),
    Text(
        "Reinforced concrete blast containment chambers. Technical requirements and strength assessment",
        "Кабины железобетонные защитные для взрывоопасных производств. Технические требования и оценка прочности",
    ),
    Text("The 2014 edition, introduced on 1 July 2015.", "Редакция 2014 г., введена в действие 1 июля 2015 г."),
)
