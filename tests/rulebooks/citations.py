"""Whose rule a citation is, set down apart from what the books declare."""

import re

CITATION = re.compile(r"\b(?:RDR-|OTS-|CFRC |GCRTA |LIRR |49 CFR )\d+")
FRA = ("49 CFR 214", "49 CFR 218", "49 CFR 220", "49 CFR 228")
FTA = ("49 CFR 671",)
BOUND_BY = {
    "septa": ("RDR-", "OTS-", *FTA),
    "gcrta": ("GCRTA ", *FTA),
    "cfrc": ("CFRC ", *FRA),
    "lirr": ("LIRR ", *FRA),
}


def foreign_citations(words, book):
    return sorted({found for found in CITATION.findall(words) if not found.startswith(BOUND_BY[book])})
