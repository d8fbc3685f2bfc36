"""What the tests of railroad files share."""

import pytest

from authorities.actions.railroad import import_railroad
from roadway.files.faults import BadFiles
from roadway.files.reading import read_railroad
from tests.conftest import ADMIN

LINES = "code,name,rulebook,time_zone,desk,increasing_direction\n"
TRACKS = "line,track,from_mp,to_mp,max_mph,signaled,normal_direction,adjacent_to\n"
EQUATIONS = "line,back_mp,ahead_mp,retired\n"
LOCATIONS = "line,name,kind,milepost,end_milepost,tracks\n"
EMPLOYEES = "id,first_name,last_name,title,roles,rules_expire,retired\n"
QUALIFICATIONS = "employee,line,expires,retired\n"


def load(path, **options):
    return import_railroad(actor=ADMIN, railroad=read_railroad(path), **options).changes


def faults(path):
    with pytest.raises(BadFiles) as bad:
        load(path)
    return [str(fault) for fault in bad.value.faults]
