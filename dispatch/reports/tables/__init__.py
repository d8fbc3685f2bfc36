from dispatch.reports.report import Report
from dispatch.reports.tables.announcements import ANNOUNCEMENTS
from dispatch.reports.tables.blocks import BLOCKS
from dispatch.reports.tables.exceptions import EXCEPTIONS
from dispatch.reports.tables.foul_time import FOUL_TIME
from dispatch.reports.tables.handovers import HANDOVERS
from dispatch.reports.tables.qualifications import QUALIFICATIONS
from dispatch.reports.tables.register import REGISTER
from dispatch.reports.tables.train_sheet import TRAIN_SHEET
from roadway.refusal import NoSuchThing
from roadway.words import listed, quoted

REPORTS = {
    report.name: report
    for report in (REGISTER, FOUL_TIME, BLOCKS, ANNOUNCEMENTS, EXCEPTIONS, HANDOVERS, TRAIN_SHEET, QUALIFICATIONS)
}


def report_named(name: str) -> Report:
    if name not in REPORTS:
        raise NoSuchThing(f"There is no report {quoted(name)}. There are {listed(REPORTS)}.")
    return REPORTS[name]
